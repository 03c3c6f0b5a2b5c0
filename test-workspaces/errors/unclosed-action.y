%token A B
%%
one : A { if (x) { y(); }   //@ error syntax `{` This { is never closed
    | B two { fine(); }
    ;
two : missing ;   //@ error undefined-symbol `missing` neither declared
