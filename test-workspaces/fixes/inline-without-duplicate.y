//! inline
%token ID
%%
expr : ID { $$ = load($1); } | path { $$ = follow($1); } | '(' expr ')' ;
path : ID { $$ = root($1); } | path '.' ID { $$ = field($1, $3); } ;
