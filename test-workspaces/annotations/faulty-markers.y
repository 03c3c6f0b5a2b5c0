%token N
// yaccls: Sum { <locations> plus, again, nothing; }
//@+ warning annotation `minu` Did you mean minus?
// yaccls: Other { <locations> minu; }
%%
//@+ warning shift-reduce `e '+' e` 1 of its 3 places is not among the expected conflicts
//@+ warning marker-overlap `again` again and plus match the same conflict
e : e '+' e /* yaccls: [plus-'+' '-', again-'+'] */
  | e '-' N
  | e '*' N
//@+ warning marker-unmatched `nothing` matches no conflict
  | N /* yaccls: [nothing-'+'] */
//@+ warning annotation `q1` No marker q1 stands at the end of a rule
  | '(' /* yaccls: [q1] */ e ')'
//@+ warning annotation `minus` needs the conflict's token
  | '[' e ']' /* yaccls: [minus] */
//@+ warning annotation `PLUS` is no token
  | '{' e '}' /* yaccls: [typo-PLUS] */
  ;
