%token IF "if" ELSE "else" ID
%%
//@+ warning shift-reduce `"if" '(' expr ')' stmt` Cause: ambiguous (dangling else).
stmt : "if" '(' expr ')' stmt
     | "if" '(' expr ')' stmt "else" stmt
     | expr ';'
     ;
expr : ID ;
