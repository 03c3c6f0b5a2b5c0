%{
package main

import (
	"fmt"
	"os"
)

var mark int

const brace = `{ %% '`
%}
%union {
	number int
	digits []int
}
%token <number> DIGIT
%type <number> sum term sign bound atom group pair
%type <digits> list
%%
line: sum ';' { fmt.Println($1) } ;
sum: term | sum '+' term { $$ = $1 + $3 } ;
term: sign atom { $$ = $1 * $2 }
    | '[' bound ']' DIGIT { $$ = $2*10 + $4 }
    | '!' { mark = len(`{}`) } DIGIT { $$ = mark*100 + $3 }
    ;
sign: { $$ = 1 } | '-' { sign_value := -1; $$ = sign_value } ;
bound: { $$ = 9 } | DIGIT ;
atom: DIGIT
    | group '*' DIGIT { local := $1; $$ = local * $3 }
    | group
    | '<' pair '>' { $$ = $2 }
    ;
group: '(' list ')'
	{
		local := 0
		for _, digit := range $2 {
			local = local*2 + digit // A comment at the end of a line.
		}
		if local == 4 {
			$$ = 77
			break
		}
		$$ = local
	}
    ;
pair: DIGIT { $$ = -$1 } | DIGIT ' ' DIGIT { $$ = $1*10 + $3 } ;
list: sum { $$ = []int{$1} } | list ',' sum { $$ = append($1, $3) } ;
%%
type lexer struct{ input string }

func (l *lexer) Lex(value *yySymType) int {
	if l.input == "" {
		return 0
	}
	c := int(l.input[0])
	l.input = l.input[1:]
	value.number = c - '0'
	if c >= '0' && c <= '9' {
		return DIGIT
	}
	return c
}

func (l *lexer) Error(message string) { fmt.Println(message) }

func main() {
	for _, sentence := range os.Args[1:] {
		yyParse(&lexer{sentence})
	}
}
