//! redundant
%%
term : factor
     | term '*' factor
     | '!' term   /* added later */
     ;
factor : 'n' | '!' factor ;
