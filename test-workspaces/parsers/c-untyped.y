%{
#include <stdio.h>
static const char *input, *start;
static int mark;
int yylex(void);
void yyerror(const char *message) { puts(message); }
%}
%locations
%define api.value.type {long}
%token DIGIT
%%
line: sum ';' { printf("%ld\n", (long) $1); } ;
sum: term | sum[left] '+' term { $$ = $left + $term; } ;
term: sign atom { $$ = $sign * $atom + 1000 * @atom.first_column; }
    | '[' bound ']' DIGIT { $$ = $2 * 10 + $4; }
    | '!' { mark = @1.last_column; } DIGIT { $$ = mark * 100 + $3; }
    ;
sign: %empty { $$ = 1; } | '-' { long sign_value = -1; $$ = sign_value; } ;
bound: %empty { $$ = 9 + @$.first_column; } | DIGIT ;
atom: DIGIT
    | group '*' DIGIT { long local = $1; $$ = local * $3 + @1.last_column; }
    | group
    | '<' pair '>' { $$ = $pair; }
    ;
group: '(' list ')'
        {
          long local = $2;
          if (local == 3) { $$ = 77; break; } else { $$ = local + @$.last_column; }
        }
    ;
pair: DIGIT { $$ = -$1; } | DIGIT[a] ' ' DIGIT[b] { $$ = $a * 10 + $b; } ;
list: sum | list ',' sum { $$ = $1 * 2 + $3; } ;
%%
int yylex(void) {
  yylloc.first_column = input - start;
  yylloc.last_column = yylloc.first_column + 1;
  if (!*input) return 0;
  char c = *input++;
  yylval = c - '0';
  return c >= '0' && c <= '9' ? DIGIT : c;
}

int main(int count, char **sentences) {
  for (int i = 1; i < count; i++) {
    input = start = sentences[i];
    yylloc.first_column = yylloc.last_column = 0;
    yyparse();
  }
}
