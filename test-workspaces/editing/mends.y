%pure-parser //@ warning deprecated `%pure-parser` %define api.pure
%token <n> NUMBER
%left MINUS
%%
sum : NUMBER { $$ = $1; } //@ error missing-type `$$` sum has none
    | sum MINUS NUMBER %prec MINSU //@ warning undeclared-token `MINSU` Did you mean MINUS?
    | '(' NUMBER ')' { f($NUMBR); } //@ error invalid-reference `NUMBR` Did you mean NUMBER?
    | '[' opt ']'
    | '{' none '}'
    ;
opt : /* empty */ | 'x' ; //@ warning missing-empty `:` Say %empty
none : %empty ;
//? mend `%pure‸-parser`
//? mend `{ $‸$ = $1`
//? mend `prec MIN‸SU`
//? mend `$NUM‸BR`
//? mend `opt ‸:`
