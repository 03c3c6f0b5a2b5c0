%expect 1
%%
e : e '+' e | '1' ;   //@ hint shift-reduce `e '+' e` It keeps reading
