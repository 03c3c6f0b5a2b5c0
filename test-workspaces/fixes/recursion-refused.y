//! recursion
%token ITEM
%%
array : '[' items ']' | '[' items ',' ']' ;
items : ITEM { $$ = cons($1, 0); } | ITEM ',' items { $$ = cons($1, $3); } ;
