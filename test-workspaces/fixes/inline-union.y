//! inline
%expect 1
%union { int number; char *text; }
%token CONST
%token <text> ID
%type <number> member modifier
%printer { print($$); } modifier
%%
member
    : modifier[m] ID ID[name] ';'   /* a field */
        {
            $$ = field($m, $2, $name, @name);
        }
    | ID ID '(' ')' { $$ = method($1, $2); }
    ;

/* Only fields can be constant. */
modifier
    : /* empty */ { $$ = 0; }
    | CONST       { $$ = CONSTANT; }  // as in C
    ;

%%
