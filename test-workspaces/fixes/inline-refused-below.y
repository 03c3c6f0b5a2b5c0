//! Inline
%token A B
%%
s : «»kind name ;
kind : A { $$ = 1; } | B { $$ = 2; } ;
name : 'n' { declare($0, $1); } ;
