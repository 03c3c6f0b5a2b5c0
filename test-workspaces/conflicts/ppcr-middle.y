%%
//@+ warning shift-reduce `'x'` Cause: undecided.
S : 'x' S 'x' | 'x' ;
