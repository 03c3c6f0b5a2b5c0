%token A B
%left A
%%
start : A run A | B run B ;
//@+ information lalr-changes-decision `A` rejects the valid input B A • A B
//@+ warning rule-never-reduced `A A` precedence always
run   : A | A A ;
