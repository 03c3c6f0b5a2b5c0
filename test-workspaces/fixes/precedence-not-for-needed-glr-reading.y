//! precedence
%glr-parser
%%
s : name '<' 'n' | name '<' 'n' '>' '.' | name '.' ;
name : 'n' | 'n' '<' 'n' '>' ;
