%token INT "int" SCOPE "::" identifier number
%%
TranslationUnit : TypeSpecifier DeclaratorInit ';' ;
//@+ warning shift-reduce `QualifiedName` Cause: ambiguous.
TypeSpecifier : "int" | QualifiedName ;
DeclaratorInit : Declarator | Declarator '(' Expression ')' ;
//@+ warning shift-reduce `BasicDeclarator` Cause: needs 2 tokens of lookahead.
Declarator : BasicDeclarator | '*' Declarator ;
BasicDeclarator : CoreDeclarator | BasicDeclarator '(' ParamDeclaration ')' ;
//@+ warning shift-reduce `%empty` Cause: ambiguous.
CoreDeclarator : %empty | QualifiedName | '(' Declarator ')' ;
ParamDeclaration : %empty | TypeSpecifier Declarator ;
QualifiedName : identifier | "::" identifier | QualifiedName "::" identifier ;
Expression : number ;
