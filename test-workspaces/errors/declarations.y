%token A 300 B 300   //@ error invalid-declaration `300` already belongs to A
%left A
%right A   //@ error invalid-declaration `A` already has a precedence
%type <x> one
%type <y> one   //@ error invalid-declaration `one` already has a type
%define lr.type lr2   //@ error invalid-declaration `lr2` lalr, ielr, canonical-lr
%language "cobol"   //@ error invalid-declaration `"cobol"` writes parsers in
%%
one : A %empty   //@ error invalid-declaration `%empty` not empty
    | A %prec A %prec B   //@ error invalid-declaration `%prec B` only one %prec
    ;
B : A ;   //@ error invalid-declaration `B` is a token
