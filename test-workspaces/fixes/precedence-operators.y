//! as usual
%token NUM LE "<="
%%
expr : expr '+' expr | expr '*' expr | expr "<=" expr | '-' expr | NUM ;
