%language "c++"
%define api.value.type variant
%define parse.assert
%locations
%code requires {
#include <memory>

// A value that owns memory, so that using one that was never built or was destroyed fails.
struct Number {
  std::shared_ptr<long> value;
  Number() {}
  Number(long n) : value(new long(n)) {}
  operator long() const { return *value; }
};
}
%code {
static const char *input, *start;
static long mark;
int yylex(yy::parser::value_type *value, yy::location *place);
}
%token <Number> DIGIT
%type <Number> sum term sign bound atom group pair list
%%
line: sum ';' { std::cout << long($1) << "\n"; } ;
sum: term | sum[left] '+' term { $$ = $left + $term; } ;
term: sign atom { $$ = $sign * $atom + 1000 * @atom.begin.column; }
    | '[' bound ']' DIGIT { $$ = $2 * 10 + $4; }
    | '!' { mark = @1.end.column; } DIGIT { $$ = mark * 100 + $3; }
    ;
sign: %empty { $$ = 1; } | '-' { long sign_value = -1; $$ = sign_value; } ;
bound: %empty { $$ = 9 + @$.begin.column; } | DIGIT ;
atom: DIGIT
    | group '*' DIGIT { long local = $1; $$ = local * $3 + @1.end.column; }
    | group
    | '<' pair '>' { $$ = $pair; }
    ;
group: '(' list ')'
        {
          long local = $2;
          if (local == 3) { $$ = 77; break; } else { $$ = local + @$.end.column; }
        }
    ;
pair: DIGIT { $$ = -$1; } | DIGIT[a] ' ' DIGIT[b] { $$ = $a * 10 + $b; } ;
list: sum | list ',' sum { $$ = $1 * 2 + $3; } ;
%%
int yylex(yy::parser::value_type *value, yy::location *place) {
  place->begin.column = input - start;
  place->end.column = place->begin.column + 1;
  char c = *input ? *input++ : 0;
  if (c < '0' || c > '9') return c;
  value->emplace<Number>(c - '0');
  return yy::parser::token::DIGIT;
}

void yy::parser::error(const location_type &, const std::string &message) { std::cout << message << "\n"; }

int main(int count, char **sentences) {
  for (int i = 1; i < count; i++) {
    input = start = sentences[i];
    yy::parser().parse();
  }
}
