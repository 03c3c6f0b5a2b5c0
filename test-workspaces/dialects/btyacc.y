%union { int number; }
%token IF ELSE
%token <number> NAME
%type <number> stmt label names(<number>)
%%
stmt: IF NAME stmt [ YYVALID; ] { $$ = $3; }   //@ warning shift-reduce `IF NAME stmt` ambiguous
    | IF NAME stmt ELSE stmt { $$ = $3 + $5; }
    | label NAME ';' { $$ = $1 + $2; }
    | NAME '=' names($1) ';' { $$ = $3; }
    ;
label: [ if (!allowed()) YYERROR; ] { $$ = 0; }   //@ warning shift-reduce `:` Cause
    | '@' { $$ = 1; }
    ;
names($target): NAME { $$ = $target + $1; } ;
