%token NUMBER
%%
//@+ error undefined-symbol `NUMBRE` Did you mean NUMBER?
sum : NUMBRE ; //? mend `NUM‸BRE`
