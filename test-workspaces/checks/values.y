%token <text> WORD
%token <number> NUM
%token PLAIN
%type <text> phrase
%destructor { free($$); } <text>
%%
phrase
  : WORD
  | NUM //@ warning type-clash `NUM` which has the type <number>
  | '(' WORD ')' { $$ = 0; } //@ warning unused-value `WORD` never freed
  | '[' WORD ']' { free($2); } //@ warning unset-value `{` does not set $$
  | '<' { $$ = 1; } '>' { $$ = 0; } //@ error missing-type `$$` of a mid-rule action
  | PLAIN { $$ = $2; } //@ error invalid-reference `$2` only 1 symbol stands
  | '-' NUM NUM { $$ = f($NUM); } //@ error invalid-reference `$NUM` could mean several
  | //@ warning type-clash `|` this empty alternative has no action
  ;
