//! recursion
%%
decs : %empty
     | decs decs
     | decs ';' decs
     | 'v' 'n'
     ;
