%union { int number; }
%token IF ELSE
%token <number> NAME
%type <number> stmt label
%rule wrapped(X) <number>: '(' X ')' { $$ = $2; } ;
%rule %inline assignment: '=' | ':' ;
%%
stmt: IF wrapped(NAME) stmt { $$ = $3; }   //@ warning shift-reduce `IF wrapped(NAME) stmt` ambiguous
    | IF wrapped(NAME) stmt[then] ELSE stmt[else] { $$ = $then + $else; }
    | label NAME ';' { $$ = $1 + $2; }
    | NAME assignment separated_nonempty_list(',', NAME) '!'? ';' { $$ = $1; }
    | '{' { $$ = 1; }<number> stmt* '}' { $$ = $2; }
    ;
//@+ warning shift-reduce `:` Cause
//@+ warning rule-never-reduced `:` never uses
label: %empty { $$ = 0; }
    | '@' { $$ = 1; }
    ;
