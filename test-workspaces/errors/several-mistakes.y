%tokn A   //@ error syntax `%tokn` Did you mean %token?
%token <int B   //@ error syntax `<int` never closed with >
%debug
//@+ error syntax `#define DEBUG 1` put it between %{ and %}
#define DEBUG 1
%expect   //@ error syntax `%expect` needs a number
%define api.pure
@PURE@   //@ information template `@PURE@` is a template
%%
one : A + B   //@ error syntax `+` written '+'
    | 'ab'   //@ error syntax `'ab'` exactly one ASCII character
    | "\q"   //@ error syntax `"\q"` Unknown escape
    | A = { x(); }   //@ error syntax `=` An action needs none
    | numbr   //@ error undefined-symbol `numbr` Did you mean number?
    ;
number : A ;
%define late ;   //@ error syntax `%define` belongs above the first %%
