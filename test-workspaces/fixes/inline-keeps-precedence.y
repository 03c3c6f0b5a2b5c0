//! Inline
%left '+'
%right '!'
%%
e : e '+' «»marked | '1' ;
marked : '!' e ;
