%token A
%type <x> forgotten   //@ warning undefined-symbol `forgotten` neither declared
%%
one : A
    | A endless   //@ warning useless-rule `A endless` endless matches no input
    ;
endless : endless A ;   //@ warning useless-nonterminal `endless` matches no input
island : A { x(); } A ;   //@ warning useless-nonterminal `island` does not lead to it
