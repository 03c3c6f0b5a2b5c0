%token GET PUT KEY
%%
request : GET source ';' | GET target '!' | PUT source '!' | PUT target ';' ;
source  : '<' from ;
target  : '<' to ;
from    : '[' KEY ']' ;
//@+ warning reduce-reduce `'[' KEY ']'` Cause: LALR-only.
//@+ warning rule-never-reduced `'[' KEY ']'` loses every
to      : '[' KEY ']' ;
