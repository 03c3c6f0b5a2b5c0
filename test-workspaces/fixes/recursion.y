//! recursion
%token ITEM
%%
array : '[' items ']' | '[' items ',' ']' ;
items : ITEM { add($1); } | ITEM ',' items { add($1); } ;
