// yaccls: Name { <location> a; } //@ warning annotation `<location>` needs <locations>, <resolution>
%%
s : 'a' ;
