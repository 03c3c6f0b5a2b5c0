//! split
%%
s : 'a' x ';' | 'a' y ';' | 'b' y ';' | 'b' x '.' ;
x : 'n' ;
y : 'n' { second(); } ;
