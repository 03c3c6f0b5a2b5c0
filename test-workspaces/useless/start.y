%token A
%%
one : one two ;   //@ error useless-nonterminal `one` The start symbol one matches no input
two : A ;
