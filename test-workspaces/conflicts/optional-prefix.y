%token CONST ID
%%
member   : field | method ;
field    : modifier ID ID ';' ;
method   : ID ID '(' ')' ;
//@+ warning shift-reduce `%empty` Cause: needs 3 tokens of lookahead (optional prefix).
//@+ warning rule-never-reduced `%empty` loses every
modifier : %empty | CONST ;
