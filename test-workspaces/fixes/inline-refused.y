//! inline
%token A B
%%
s : opt A A | A B ;
opt : %empty { use($0); } | B ;
