%token RULE
%%
//@+ warning shift-reduce `%empty` Cause: ambiguous (list that is empty in two ways).
chain : %empty | entry | chain entry ;
entry : RULE ';' ;
