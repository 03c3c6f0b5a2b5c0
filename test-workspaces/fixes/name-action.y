//! named rule
%union { int n; }
%token <n> A B
%%
s : A B «»{ enter($1, @2); } A { leave($4); }
  ;
