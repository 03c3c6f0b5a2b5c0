%glr-parser
%%
s : e | f | g ;
e : e '+' e %expect 1 | '1' ;   //@ hint shift-reduce `e '+' e` It tries each
//@+ error expect-mismatch `%expect 3` This rule has 1 shift/reduce conflict
f : f '*' f %expect 3 | '2' ;   //@ warning shift-reduce `f '*' f` '*'
g : '3' %expect-rr 1
  | '3' %expect-rr 1   //@ hint reduce-reduce `'3'` end of input
  ;
