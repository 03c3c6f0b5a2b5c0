%start Sum   //@ information not-analysed `%start` grmtools
%%
Sum -> Result<u64, ()>:
      Sum '+' 'INT' { Ok($1? + 1) }
    | 'INT' { Ok(1) }
    ;
