%token ITEM
%%
array : '[' items comma ']' ;
//@+ warning shift-reduce `ITEM` Cause: needs 2 tokens of lookahead (trailing separator).
items : ITEM | ITEM ',' items ;
comma : %empty | ',' ;
