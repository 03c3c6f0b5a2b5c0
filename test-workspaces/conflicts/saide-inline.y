%token a b c d e f
%%
S : A1 b c | A2 b d ;
A1 : a | e ;
//@+ warning reduce-reduce `a` Cause: needs 2 tokens of lookahead.
//@+ warning rule-never-reduced `a` loses every
A2 : a | f ;
