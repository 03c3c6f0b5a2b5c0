%token NUM
%left '+'
%left '*'
%%
//@+ warning shift-reduce `expr op expr` Cause: ambiguous (operators in a nonterminal).
expr : expr op expr | NUM ;
op   : '+' | '*' ;
