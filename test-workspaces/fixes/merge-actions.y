//! merge
%union { int depth; char *text; }
%token <text> LOOP
%token END UNTIL
%%
stmt : LOOP <depth>{ $$ = open($1); } END   { close($2); }
     | LOOP <depth>{ $$ = open($1); } END UNTIL { close($2); }
     ;
