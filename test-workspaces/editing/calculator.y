%define parse.error detailed //? hover `%def‸ine` //? hover `parse.‸error` //? complete `%define ‸` //? complete `error ‸detailed`
%union { int number; char *name; /* int gone; */ }
%token <number> NUM //? complete `<‸number` //? implementation `N‸UM` //? definition `N‸UM`
%token <name> NAME
%token IF THEN PLUS "+" //? references `PL‸US` //? rename `PL‸US` ADD
%nterm <number> expr
%left "+"
%left '*'
%%
program //? lenses `‸program` //? outline `‸program` //? folds `‸program` //? symbols `‸program` exp
    : %empty //? complete `%‸empty`
    | program IF expr THEN NAME ';' { print($expr, $NAME); } //? hover `THEN NAME ';' ‸` //? hover `I‸F` //? rename `$ex‸pr` value.of
    ;
expr[sum] //? hover `e‸xpr` //? usedBy `e‸xpr` //? uses `e‸xpr` //? rename `s‸um` total //? rename `s‸um` left
    : expr[left] "+" expr { $sum = $left + $3; } //? definition `"‸+"` //? definition `$‸3` //? highlights `$l‸eft` //? hover `‸:`
    | expr '*' expr { $$ = $1 * $3; } //? hover `$‸1` //? complete `= $‸1` //? hints `‸|` //? selection `$‸3` //? colours `‸|`
    | NUM //? rename `N‸UM` NAME //? rename `N‸UM` 9lives //? rename `N‸UM` error //? complete `| ‸NUM`
    | '(' { enter(NUM); } expr ')' { $$ = $3; } //? rename `'‸('` OPEN //? hints `‸|` //? rename `$‸3` x
    ;
