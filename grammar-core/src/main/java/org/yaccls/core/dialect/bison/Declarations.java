package org.yaccls.core.dialect.bison;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.yaccls.core.generator.Associativity;
import org.yaccls.core.generator.TableOptions;
import org.yaccls.core.syntax.definition.Expectation;
import org.yaccls.core.syntax.definition.Host;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.syntax.tree.Token.Kind;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Span;

/** Applies each declaration to the symbols and the options. */
final class Declarations {
    /** The variable with which no token can be a character. */
    static final String RAW_TOKENS = "api.token.raw";

    private final String text;
    private final SymbolTable symbols;
    private final SemanticProblems problems;
    private final ParserSettings settings;
    private final Map<Symbol, Span> starts = new LinkedHashMap<>();
    private Expectation expectation = Expectation.NONE;
    private final SymbolCode destructors;
    private final SymbolCode printers;
    private boolean needsTypes;
    private int level;
    private boolean defaultPrecedence = true;

    Declarations(String text, SymbolTable symbols, SemanticProblems problems) {
        this.text = text;
        this.symbols = symbols;
        this.problems = problems;
        this.settings = new ParserSettings(text, problems);
        this.destructors = new SymbolCode("%destructor", problems);
        this.printers = new SymbolCode("%printer", problems);
    }

    void apply(SyntaxNode node) {
        Declaration declaration = Declaration.of(node, text);
        if (declaration == null) {
            return;
        }
        Directive directive = declaration.directive();
        List<Token> words = declaration.words();
        Diagnostic deprecation = Deprecations.check(words, text);
        if (deprecation != null) {
            problems.add(deprecation);
        }
        needsTypes |= words.get(0).text(text).equals("%union");
        switch (directive) {
            case TOKEN, NTERM, TYPE -> symbolList(directive, words);
            case LEFT, RIGHT, NONASSOC, PRECEDENCE -> {
                level++;
                symbolList(directive, words);
            }
            case START -> symbolsAmong(words).forEach(this::start);
            case SYMBOL_CODE -> symbolCode(words);
            case DEFAULT_PREC -> defaultPrecedence = true;
            case NO_DEFAULT_PREC -> defaultPrecedence = false;
            case EXPECT, EXPECT_RR -> expectation = withCount(expectation, directive, node);
            default -> settings.apply(directive, words);
        }
        if (directive == Directive.DEFINE && settings.variables().isDefined(RAW_TOKENS)) {
            symbols.refuseCharacters();
        }
    }

    private void start(Token word) {
        Span earlier = starts.putIfAbsent(symbols.mention(word), word.span());
        if (earlier != null) {
            problems.repeated(word.span(), word.text(text) + " is already a start symbol.", earlier);
        }
    }

    /** Applies a {@code %destructor} or a {@code %printer}. */
    private void symbolCode(List<Token> words) {
        SymbolCode code = words.get(0).text(text).equals("%destructor") ? destructors : printers;
        for (Token word : words) {
            if (word.kind().isSymbol()) {
                code.addSymbol(symbols.mention(word), word.span());
            } else if (word.kind() == Kind.TAG) {
                code.addTag(word.text(text), word.span());
            }
        }
    }

    /** Checks what can be known only when all symbols are. */
    void checkSymbolCode(List<Symbol> all) {
        destructors.check(all);
        printers.check(all);
    }

    /** Notes that a value has a type. From then on, all values that are used must have one. */
    void needTypes() {
        needsTypes = true;
    }

    /** Adds the count of a {@code %expect} or {@code %expect-rr}; a later one replaces an earlier. */
    Expectation withCount(Expectation before, Directive directive, SyntaxNode node) {
        List<Token> words = node.words();
        if (words.size() < 2 || words.get(1).kind() != Kind.INTEGER) {
            return before;
        }
        Expectation.Count count =
                new Expectation.Count(Literal.integer(words.get(1).text(text)), node.span());
        return directive == Directive.EXPECT
                ? new Expectation(count, before.reduceReduce())
                : new Expectation(before.shiftReduce(), count);
    }

    private static Stream<Token> symbolsAmong(List<Token> words) {
        return words.stream().filter(word -> word.kind().isSymbol());
    }

    /**
     * Applies a list such as {@code <type> NAME 300 "alias" OTHER}. A number or an alias is for the symbol before it.
     */
    private void symbolList(Directive directive, List<Token> words) {
        String type = null;
        Symbol last = null;
        for (Token word : words) {
            boolean isAlias = directive.arguments == Directive.Arguments.TOKENS
                    && (word.kind() == Kind.STRING || word.kind() == Kind.TRANSLATED_STRING);
            if (word.kind() == Kind.TAG) {
                type = Literal.tag(word.text(text));
                needsTypes = true;
            } else if (last != null && (isAlias || word.kind() == Kind.INTEGER)) {
                if (directive == Directive.NTERM) {
                    problems.invalid(word.span(), "Only a token can have a number or an alias.");
                } else if (isAlias) {
                    symbols.assignAlias(last, symbols.mention(word), word.span());
                } else {
                    symbols.assignCode(last, Literal.integer(word.text(text)), word.span());
                }
            } else if (word.kind().isSymbol()) {
                last = symbols.mention(word);
                declare(directive, last, word.span());
                if (type != null) {
                    symbols.assignType(last, type, word.span());
                }
            }
        }
    }

    private void declare(Directive directive, Symbol symbol, Span at) {
        if (directive == Directive.TYPE) {
            return;
        }
        boolean fitsRole =
                directive == Directive.NTERM ? symbols.makeNonterminal(symbol, at) : symbols.makeToken(symbol, at);
        if (!fitsRole) {
            return;
        }
        switch (directive) {
            case LEFT -> symbols.assignPrecedence(symbol, level, Associativity.LEFT, at);
            case RIGHT -> symbols.assignPrecedence(symbol, level, Associativity.RIGHT, at);
            case NONASSOC -> symbols.assignPrecedence(symbol, level, Associativity.NONASSOC, at);
            case PRECEDENCE -> symbols.assignPrecedence(symbol, level, Associativity.UNSPECIFIED, at);
            default -> symbols.declare(symbol, at);
        }
    }

    boolean isGlr() {
        return settings.isGlr();
    }

    TableOptions options() {
        Variables variables = settings.variables();
        return new TableOptions(
                variables.construction(),
                variables.isTrue("lr.keep-unreachable-state"),
                isGlr(),
                BisonDialect.CONVENTIONS);
    }

    Host host() {
        boolean isPreprocessed = false;
        return new Host(
                settings.language(),
                settings.hasSplitStack(),
                settings.hostVariables(),
                needsTypes,
                isPreprocessed,
                destructors.targets());
    }

    Map<Symbol, Span> starts() {
        return starts;
    }

    Expectation expectation() {
        return expectation;
    }

    boolean rulesTakePrecedenceFromLastToken() {
        return defaultPrecedence;
    }
}
