%{
package statements
%}
%union {
	text string
}
%token IF ELSE
%token <text> NAME
%type <text> stmt label
%%
stmt: IF NAME stmt { $$ = `if {}` + $3 }   //@ warning shift-reduce `IF NAME stmt` ambiguous
	| IF NAME stmt ELSE stmt { $$ = $3 + $5 }
	| label NAME ';' { $$ = $1 + $2 }
	| NAME '=' NAME ';' { $$ = $1 }
	;
//@+ warning shift-reduce `:` Cause
//@+ warning rule-never-reduced `:` never uses
label: { $$ = "" }
	| '@' { $$ = "@" }
	;
