//! precedence
%token ID
%%
list : names ',' '.' ;
names : ID | ID ',' ID ;
