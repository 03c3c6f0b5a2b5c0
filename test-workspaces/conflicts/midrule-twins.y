%token LOOP UNTIL END ID
%%
stmt : LOOP { open_scope(); } body END
//@+ warning reduce-reduce `{ open_scope(); }` Cause: undecided (mid-rule action).
//@+ warning rule-never-reduced `{ open_scope(); }` loses every
     | LOOP { open_scope(); } body UNTIL ID
     ;
body : ID ';' | body ID ';' ;
