//! precedence
%expect 1
%left '+'
%token IF ELSE ID
%%
stmt : IF expr stmt            { $$ = when($2, $3); }
     | IF expr stmt ELSE stmt
     | ';'
     ;
expr : expr '+' expr | ID ;
