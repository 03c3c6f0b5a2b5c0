//! precedence
%glr-parser
%token T ID
%%
stmt : expr ';' | T declarator ';' ;
expr : ID | T '(' expr ')' ;
declarator : ID | '(' declarator ')' ;
