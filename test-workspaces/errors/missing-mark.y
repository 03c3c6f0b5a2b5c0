%token A
one : A two ;   //@ error syntax `one` %% must come before the first rule
two : A ;
%%
int main(void) { return x ? y : z; }
