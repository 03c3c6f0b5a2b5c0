%token NUM
%%
//@+ error syntax `{` never closed
list : list item { add($2); //? definition `it‸em`
item : NUM | '(' list ')' ; //? references `li‸st` //? rename `‸item` entry //? outline `‸item` //? hover `N‸UM` //? format `‸item`
