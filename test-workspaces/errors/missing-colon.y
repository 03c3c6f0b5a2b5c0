%token A
%%
one : two ;
two A | A A ;   //@ error syntax `two` A colon must follow two
