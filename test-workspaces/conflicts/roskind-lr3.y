%token A B C D E F
%%
start : m n E | o n F ;
m : A B ;
//@+ warning reduce-reduce `A B` Cause: needs 3 tokens of lookahead.
//@+ warning rule-never-reduced `A B` loses every
o : A B ;
n : C D ;
