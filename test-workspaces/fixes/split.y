//! split
%token GET PUT KEY
%%
request : GET source ';'
        | GET target '!'
        | PUT source '!'
        | PUT target ';'
        ;
source  : '<' KEY { from(); } ;
target  : '<' KEY "to" | '<' KEY { to(); } ;
