%pure_parser
%error_verbose
%token_table
%no_lines
%name-prefix = "calc"
%defines
%expect 0
%union value { int number; }
%term <number> NUM, WORD 0x120
%binary '<'
%type <number> sum
#line 12 "calc.y"
%start sum word
%%
sum : NUM | sum '<' NUM { if ($1) <% puts("\
}"); %> } ;
%token LATE ;
word[result] : WORD LATE %?{ ready() } ; | YYerror ;
