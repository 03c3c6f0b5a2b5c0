%pure-parser
%left '+'
%left NEG //@ information useless-precedence `NEG` %precedence would do
%left '%' //@ information useless-precedence `'%'` settles no conflict
%%
e : e '+' e | '-' e %prec NEG
  | "loose" //@ warning dangling-alias `"loose"` alias of no token
  | '(' { $$ = 1; } o ')' //@ hint midrule-value `{` No action uses $2
  ;
o : ; //@ error missing-empty `:` Say %empty
