%token A B C D E F
%%
start : m n E | o n F ;
m : A B ;
//@+ warning reduce-reduce `A B` Cause: undecided.
//@+ warning rule-never-reduced `A B` loses every
o : A B ;
n : C D | n C D ;
