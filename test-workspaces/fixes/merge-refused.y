//! merge
%%
s : x 'a' 'b' | y 'a' 'c' ;
x : 'n' { one(); } ;
y : 'n' { other(); } ;
