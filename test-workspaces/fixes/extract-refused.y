//! Extract
%%
pair : «'a' 'b'» 'c' { f($1, $2); } ;
