%token_type {int}
%type stmt {int}
%type label {int}
%token_class value NAME|NUMBER.
%include { /* ::= } */ }

program ::= stmt.
stmt(A) ::= IF value stmt(B). { A = B; }   //@ warning shift-reduce `IF value stmt` ambiguous
stmt(A) ::= IF value stmt(B) ELSE stmt(C). { A = B + C; }
stmt(A) ::= label(L) NAME(N) SEMI. { A = L + N; }
%ifndef OMIT_ASSIGNMENT
stmt ::= NAME EQ|COLON value SEMI.
%endif
%ifdef WITH_LOOPS
stmt ::= stmt stmt.
%endif
//@+ warning shift-reduce `::=` Cause
//@+ warning rule-never-reduced `::=` never uses
label(A) ::= . { A = 0; }
label(A) ::= AT. { A = 1; }
