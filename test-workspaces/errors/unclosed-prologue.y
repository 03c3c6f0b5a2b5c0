%{   //@ error syntax `%{` never closed with %}
#include <stdio.h>
%token A
%%
one : A ;
