%token A
%%
one : two ;
 : A ;   //@ error syntax `:` Expected a rule here
