//! merge
%token a b
%type <n> xs ys
%%
s  : xs a { f($xs); } | ys b { g($ys); } ;
xs : xs b { $$ = $1 + 1; } | b { $$ = 1; } ;
ys : b { $$=1; } | ys b { $$ = $1+1; } ;
