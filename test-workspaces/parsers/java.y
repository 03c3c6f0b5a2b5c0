%language "java"
%define api.parser.class {Calc}
%define api.position.type {Integer}
%locations
%code {
  static int mark;

  public static void main(String[] sentences) throws java.io.IOException {
    for (String sentence : sentences) {
      new Calc(new Reader(sentence)).parse();
    }
  }
}
%token <Integer> DIGIT
%type <Integer> sum term sign bound atom group pair list
%%
line: sum ';' { System.out.println($1); } ;
sum: term | sum[left] '+' term { $$ = $left + $term; } ;
term: sign atom { $$ = $sign * $atom + 1000 * @atom.begin; }
    | '[' bound ']' DIGIT { $$ = $2 * 10 + $4; }
    | '!' { mark = @1.end; } DIGIT { $$ = mark * 100 + $3; }
    ;
sign: %empty { $$ = 1; } | '-' { int sign_value = -1; $$ = sign_value; } ;
bound: %empty { $$ = 9 + @$.end; } | DIGIT ;
atom: DIGIT
    | group '*' DIGIT { int local = $1; $$ = local * $3 + @1.end; }
    | group
    | '<' pair '>' { $$ = $pair; }
    ;
group: '(' list ')'
        {
          int local = $2;
          if (local == 3) { $$ = 77; break; } else { $$ = local + @$.end; }
        }
    ;
pair: DIGIT { $$ = -$1; } | DIGIT[a] ' ' DIGIT[b] { $$ = $a * 10 + $b; } ;
list: sum | list ',' sum { $$ = $1 * 2 + $3; } ;
%%
class Reader implements Calc.Lexer {
  private final String sentence;
  private int next;

  Reader(String sentence) { this.sentence = sentence; }

  public int yylex() {
    char c = next++ < sentence.length() ? sentence.charAt(next - 1) : 0;
    return Character.isDigit(c) ? DIGIT : c;
  }

  public Object getLVal() { return next > sentence.length() ? null : sentence.charAt(next - 1) - '0'; }
  public Integer getStartPos() { return next - 1; }
  public Integer getEndPos() { return next; }
  public void yyerror(Calc.Location place, String message) { System.out.println(message); }
}
