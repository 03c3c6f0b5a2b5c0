%token A
%%
//@+ error syntax `"done); }` not closed on its line
one : A { puts("done); }
    | A A { fine(); }
    ;
