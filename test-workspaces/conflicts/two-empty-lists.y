%token ID NUM TYPE
%%
unit    : ID '(' params ')' '{' '}' | ID '(' args ')' ';' ;
params  : %empty | formals ;
formals : TYPE ID | formals ',' TYPE ID ;
//@+ warning reduce-reduce `%empty` Cause: needs 2 tokens of lookahead (list that is empty in two ways).
//@+ warning rule-never-reduced `%empty` loses every
args    : %empty | actuals ;
actuals : NUM | actuals ',' NUM ;
