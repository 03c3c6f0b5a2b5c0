%token A B
%%
one : A ;
      B A ;   //@ error syntax `B` Alternatives are separated by |
two : B ;
