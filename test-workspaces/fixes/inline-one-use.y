//! inline
%token A B
%%
s : opt A A | A B | '(' opt ')' ;
opt : %empty | B ;
