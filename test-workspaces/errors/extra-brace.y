%token A
%%
one : A {
        first(); }
        switch (x) {   //@ error syntax `(` Unexpected (
        default: y = z | w;
        }
        label: last();
      }
    | A two
    ;
two : A ;
