%token a b
%%
S : A | B ;
A : B1 a ;
B : B2 b ;
B1 : B1 b | b ;
//@+ warning reduce-reduce `b` Cause: undecided.
//@+ warning rule-never-reduced `b` loses every
B2 : B2 b | b ;
