%%
%token A   //@ error syntax `A` ends with a semicolon
%token B
%left '+'
one : A B ;
