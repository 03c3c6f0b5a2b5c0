/* yaccls: dialect lrame */   //@ warning annotation `lrame` Did you mean lrama?
%token ITEM
%%
items: ITEM+ ;   //@ error syntax `+` If this grammar is for Lrama
