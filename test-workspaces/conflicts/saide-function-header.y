%token ID FLOAT INT
%%
func_header : stype ID '(' fparams_opt ')' ;
fparams_opt : %empty | fparams ;
fparams : fparam_section | fparams ',' fparam_section ;
//@+ warning shift-reduce `stype ids` Cause: needs 2 tokens of lookahead.
fparam_section : stype ids ;
stype : FLOAT | INT ;
ids : ID | ids ',' ID ;
