%lex   //@ information not-analysed `%lex` Jison
%%
\s+     /* skip */
[0-9]+  return 'NUMBER';
/lex
%%
sum : sum NUMBER -> $1 + 1
    | NUMBER ;
