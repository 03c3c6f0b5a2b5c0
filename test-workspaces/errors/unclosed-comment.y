//@+ error syntax `/* %token A` never closed
/* %token A
%%
one : A ;
