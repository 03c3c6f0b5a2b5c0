%token DIGIT
%%
program : '(' paren_fixer | '(' number ')' | paren_fixer ')' | number ;
paren_fixer : DIGIT ;
//@+ warning reduce-reduce `DIGIT` Cause: LALR-only.
//@+ warning rule-never-reduced `DIGIT` loses every
number : DIGIT ;
