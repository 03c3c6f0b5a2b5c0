%ident "statements"
%union { int number; }
%0 IF ELSE
\token <number> NAME
%type <number> stmt label
\\
stmt: IF NAME stmt = { $$ = $3; }   //@ warning shift-reduce `IF NAME stmt` ambiguous
    | IF NAME stmt ELSE stmt { $$ = $3 + $5; }
    | label NAME ";" { $$ = $1 + $2; }
    | NAME '=' NAME ';'
    ;
//@+ warning shift-reduce `:` Cause
//@+ warning rule-never-reduced `:` never uses
label: { $$ = 0; }
    | '@' { $$ = 1; }
    ;
