//! Extract
%union { int number; }
%token <number> N
%type <number> call
%%
call:
    N «'(' N ')'» N  { $$ = $1 + $3 + $5; }
  ;
