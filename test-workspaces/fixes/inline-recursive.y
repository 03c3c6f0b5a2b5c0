//! inline
%token ID NUM
%%
stmt:
  type ID ';'
| place '=' NUM ';'
;
type:
  ID
| type '[' ']'
;
place:
  ID // a variable
| place '[' NUM ']'
;
