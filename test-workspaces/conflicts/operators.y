%token NUM
%%
//@+ warning shift-reduce `expr '+' expr` Cause: ambiguous (operators without precedence).
//@+ warning shift-reduce `expr '-' expr` Cause: ambiguous (operators without precedence).
//@+ warning shift-reduce `expr '*' expr` Cause: ambiguous (operators without precedence).
//@+ warning shift-reduce `'-' expr` Cause: ambiguous (operators without precedence).
expr : expr '+' expr | expr '-' expr | expr '*' expr | '-' expr | '(' expr ')' | NUM ;
