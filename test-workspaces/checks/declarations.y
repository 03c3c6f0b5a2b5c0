%name-prefix "p" //@ warning deprecated `%name-prefix` also renames YYSTYPE
%define parser_class_name {p} //@ warning deprecated `parser_class_name` api.parser.class
%token A "a"
%token A //@ warning redeclared `A` already declared
%token B "a" //@ warning redeclared `"a"` already the alias of A
%%
s : A B "loose" ;
