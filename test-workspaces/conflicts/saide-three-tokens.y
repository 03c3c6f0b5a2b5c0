%token a b c d
%%
S : A1 b c | A2 b d ;
//@+ warning shift-reduce `%empty` Cause: needs 3 tokens of lookahead.
A1 : A1 a | %empty ;
A2 : a ;
