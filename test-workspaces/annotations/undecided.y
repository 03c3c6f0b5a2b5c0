%token A B C D
%expect 2
//@+ warning nested-undecided `Overlap` at C • D it can keep reading or choose the case C
// yaccls: Overlap { <locations> m; <resolution> Shift: long; short: C; }
//@+ warning nested-undecided `Gap` in a rule of t, C can come next
// yaccls: Gap { <locations> n; <resolution> Shift: D; other: D D; }
%%
s : A B long | x B C D | C t ;
long : C D D ;
x : A /* yaccls: [m-B] __id(short) */ ; //@ hint shift-reduce `A` Expected as Overlap
t : A B C | y B D D ;
y : A /* yaccls: [n-B] __id(other) */ ; //@ hint shift-reduce `A` Expected as Gap
