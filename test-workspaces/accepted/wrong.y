%expect 2   //@ error expect-mismatch `%expect 2` has 1 shift/reduce conflict, but it expects 2
%expect-rr 1   //@ warning expect-ignored `%expect-rr 1` without %glr-parser
%%
e : e '+' e { $$ = $1 + $3; } | '1' ;   //@ warning shift-reduce `e '+' e` '+'
