/* yaccls: dialect lrama */
%token ITEM
%%
items: ITEM+ ;
