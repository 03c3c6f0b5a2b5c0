%token ID NUM
%%
stmt  : type ID ';' | place '=' NUM ';' ;
type  : ID | type '[' ']' ;
//@+ warning reduce-reduce `ID` Cause: needs 2 tokens of lookahead.
place : ID | place '[' NUM ']' ;
