package org.yaccls.core.dialect.bison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.generator.Associativity;
import org.yaccls.core.spelling.Spelling;
import org.yaccls.core.support.Lazy;
import org.yaccls.core.syntax.definition.Definition.Role;
import org.yaccls.core.syntax.reader.DefinitionBuilder;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Span;

/** The symbols of a file, the rules for declaring them, and the order in which Bison numbers them. */
final class SymbolTable {
    /** In a damaged text longer than this, any name may be declared. */
    private static final int MAX_EXCUSED = 100_000;

    /** The token with this code is the end of the input. */
    private static final int END_CODE = 0;

    private static final String END_NAME = "YYEOF";

    private static final Span NOWHERE = new Span(0, 0);

    private static final Pattern NAME = Pattern.compile("[A-Za-z_.][-.\\w]*");

    private final String text;
    private final SemanticProblems problems;
    private final Map<String, Symbol> byName = new LinkedHashMap<>();
    private final Map<Integer, Symbol> byCode = new HashMap<>();

    /** The names that were unknown where a {@code %prec} first named them. */
    private final Map<Symbol, Span> unknownAfterPrec = new LinkedHashMap<>();

    private final Set<String> inDamagedText = new HashSet<>();
    private final Symbol error = reserved("error", Role.RESERVED_TOKEN);
    private final Symbol undefined = reserved("$undefined", Role.RESERVED_TOKEN);
    private final Symbol accept = reserved("$accept", Role.NONTERMINAL);
    private Symbol end = reserved("$end", Role.TOKEN);

    /** Whether damaged text may hold the definition of any name, so that none can be called undefined. */
    private boolean excusesAllNames;

    private boolean refusesCharacters;

    SymbolTable(String text, SemanticProblems problems) {
        this.text = text;
        this.problems = problems;
        byName.put("error", error);
        byName.put("YYerror", error);
        byName.put("YYUNDEF", undefined);
    }

    private static Symbol reserved(String name, Role role) {
        Symbol symbol = new Symbol(name, NOWHERE);
        symbol.role = role;
        symbol.declared = true;
        return symbol;
    }

    Symbol accept() {
        return accept;
    }

    Symbol end() {
        return end;
    }

    /** Makes every later mention of a character an error. */
    void refuseCharacters() {
        refusesCharacters = true;
    }

    /** The symbol that a name, character or string stands for, created at its first mention. */
    Symbol mention(Token token) {
        String spelling = token.kind() == Token.Kind.TRANSLATED_STRING
                ? Literal.withoutTranslationMark(token.text(text))
                : token.text(text);
        if (token.kind() == Token.Kind.CHARACTER) {
            return mentionCharacter(spelling, token);
        }
        Symbol symbol = byName.get(spelling);
        if (symbol != null) {
            return symbol;
        }
        return create(spelling, token.span(), token.kind() == Token.Kind.IDENTIFIER ? null : Role.TOKEN);
    }

    private Symbol mentionCharacter(String spelling, Token token) {
        if (refusesCharacters) {
            problems.invalid(token.span(), "With api.token.raw, a token cannot be a character. Declare a name for it.");
        }
        // Most characters are written as they are named, and need no decoding.
        Symbol symbol = byName.get(spelling);
        if (symbol != null) {
            return symbol;
        }
        Literal character = Literal.of(spelling);
        symbol = byName.get(character.characterName());
        if (symbol == null) {
            symbol = create(character.characterName(), token.span(), Role.TOKEN);
            if (character.fault() == null) {
                assignCode(symbol, character.value().charAt(0), token.span());
            }
        }
        return symbol;
    }

    Symbol create(String name, Span place, @Nullable Role role) {
        Symbol symbol = new Symbol(name, place);
        symbol.role = role;
        byName.put(name, symbol);
        return symbol;
    }

    /** Names in damaged text may be declarations that were not understood, so they are never called undefined. */
    void excuseNamesIn(SyntaxNode damaged) {
        NAME.matcher(text)
                .region(damaged.span().start(), damaged.span().end())
                .results()
                .limit(MAX_EXCUSED)
                .forEach(name -> inDamagedText.add(name.group()));
        // A rule that has lost its name could be the definition of anything.
        excusesAllNames |= damaged.kind() == SyntaxNode.Kind.SKIPPED
                && text.startsWith(":", damaged.span().start());
        excusesAllNames |= damaged.span().end() - damaged.span().start() > MAX_EXCUSED;
    }

    /** Gives false, with an error, if it is a nonterminal. */
    boolean makeToken(Symbol symbol, Span at) {
        if (symbol.role == Role.NONTERMINAL) {
            problems.clash(at, symbol.name + " is a nonterminal, so it cannot also be a token.", symbol.place);
            return false;
        }
        if (symbol.role == null) {
            symbol.role = Role.TOKEN;
        }
        return true;
    }

    /** Bison makes a token of an unknown name after %prec, which then gives the rule no precedence. */
    void makePrecedenceToken(Symbol symbol, Span at) {
        if (symbol.role == null) {
            unknownAfterPrec.putIfAbsent(symbol, at);
        }
        makeToken(symbol, at);
    }

    /** Warns of each name after {@code %prec} that has turned out to have no declaration. */
    void reportUndeclared() {
        if (unknownAfterPrec.isEmpty()) {
            return;
        }
        List<String> ranked = byName.values().stream()
                .filter(symbol -> symbol.level > 0)
                .map(symbol -> symbol.name)
                .toList();
        unknownAfterPrec.forEach((symbol, at) -> {
            if (!symbol.declared && symbol.level == 0 && !inDamagedText.contains(symbol.name)) {
                problems.add(Diagnostic.warning(
                                Code.UNDECLARED_TOKEN,
                                at,
                                symbol.name + " is not declared, so it gives this alternative no precedence.")
                        .meaning(Spelling.closest(symbol.name, ranked)));
            }
        });
    }

    /** Gives false, with an error, if it is a token. */
    boolean makeNonterminal(Symbol symbol, Span at) {
        // A broken %token line may have swallowed the name of a rule.
        boolean mayBeMisread =
                symbol.role == Role.TOKEN && symbol.code == Symbol.NO_CODE && inDamagedText.contains(symbol.name);
        if (symbol.isToken() && !mayBeMisread) {
            problems.clash(at, symbol.name + " is a token, so it cannot have rules of its own.", symbol.place);
            return false;
        }
        symbol.role = Role.NONTERMINAL;
        return true;
    }

    void declare(Symbol symbol, Span at) {
        if (!symbol.declared) {
            symbol.declared = true;
            symbol.place = at;
        } else if (symbol.role != Role.RESERVED_TOKEN) {
            problems.repeated(at, symbol.name + " is already declared.", symbol.place);
        }
    }

    void assignCode(Symbol symbol, int code, Span at) {
        Symbol holder = byCode.putIfAbsent(code, symbol);
        if (symbol.code != Symbol.NO_CODE && symbol.code != code) {
            problems.clash(at, symbol.name + " already has the number " + symbol.code + ".", symbol.place);
        } else if (holder != null && !holder.equals(symbol)) {
            problems.clash(at, "The token number " + code + " already belongs to " + holder.name + ".", holder.place);
        } else {
            symbol.code = code;
            if (code == END_CODE) {
                end = symbol;
            }
        }
    }

    void assignType(Symbol mentioned, @Nullable String type, Span at) {
        Symbol symbol = mentioned.resolved();
        if (symbol.typedAt != null) {
            problems.clash(at, mentioned.name + " already has a type.", symbol.typedAt);
        }
        symbol.type = type;
        symbol.typedAt = at;
    }

    void assignPrecedence(Symbol mentioned, int level, Associativity associativity, Span at) {
        Symbol symbol = mentioned.resolved();
        if (symbol.levelAssignedAt != null) {
            problems.clash(at, mentioned.name + " already has a precedence.", symbol.levelAssignedAt);
            return;
        }
        symbol.levelAssignedAt = at;
        symbol.level = level;
        symbol.associativity = associativity;
    }

    /** A second alias, or an alias that is taken, is only a warning in Bison: the string stays a token of its own. */
    void assignAlias(Symbol token, Symbol alias, Span at) {
        boolean isUnnumberedEnd = token.name.equals(END_NAME) && token.code == Symbol.NO_CODE;
        if (token.role == Role.RESERVED_TOKEN || isUnnumberedEnd) {
            problems.noEffect(at, "Bison has its own name for this token, and ignores the alias.");
            return;
        }
        if (alias.aliased != null && !alias.aliased.equals(token)) {
            problems.repeated(at, alias.name + " is already the alias of " + alias.aliased.name + ".", alias.place);
        } else if (token.alias != null && !token.alias.equals(alias)) {
            problems.repeated(at, token.name + " already has the alias " + token.alias.name + ".", token.alias.place);
        }
        if (token.alias != null || alias.aliased != null) {
            return;
        }
        token.alias = alias;
        alias.aliased = token;
        if (alias.typedAt != null) {
            assignType(token, alias.type, alias.typedAt);
        }
        if (alias.levelAssignedAt != null) {
            assignPrecedence(token, alias.level, alias.associativity, alias.levelAssignedAt);
        }
    }

    /** Makes {@code YYEOF} an alias of the end token, unless the file declares an end token of its own. */
    void bindEndName() {
        Symbol named = byName.get(END_NAME);
        if (named == null || end.code != Symbol.NO_CODE) {
            return;
        }
        if (named.hasRules) {
            problems.invalid(named.place, END_NAME + " is the end of the input, so it cannot have rules of its own.");
        } else if (named.role != Role.NONTERMINAL) {
            named.role = Role.TOKEN;
            named.aliased = end;
            end.type = named.type;
            end.level = named.level;
            end.associativity = named.associativity;
        }
    }

    void reportUndefined() {
        Supplier<List<String>> defined = Lazy.of(() -> byName.values().stream()
                .filter(symbol -> symbol.role != null)
                .map(symbol -> symbol.name)
                .toList());
        int suggestionsLeft = DefinitionBuilder.MAX_SUGGESTIONS;
        for (Symbol symbol : byName.values()) {
            if (symbol.name.startsWith("\"") && symbol.aliased == null) {
                problems.add(Diagnostic.warning(
                        Code.DANGLING_ALIAS,
                        symbol.place,
                        symbol.name + " is the alias of no token, so a lexer has no name for it."));
            }
            if (symbol.role != null || excusesAllNames || inDamagedText.contains(symbol.name)) {
                continue;
            }
            Optional<String> meant =
                    suggestionsLeft-- > 0 ? Spelling.closest(symbol.name, defined.get()) : Optional.empty();
            String message = symbol.name + " is neither declared as a token nor defined by a rule.";
            // A name that only declarations mention does no harm.
            Diagnostic undefinedName = symbol.firstUseInRule != null
                    ? Diagnostic.error(Code.UNDEFINED_SYMBOL, symbol.firstUseInRule, message)
                    : Diagnostic.warning(Code.UNDEFINED_SYMBOL, symbol.place, message);
            problems.add(undefinedName.meaning(meant));
        }
    }

    /** Gives every symbol that the grammar needs its number, and lists them in that order. */
    List<Symbol> number() {
        List<Symbol> tokens = new ArrayList<>();
        List<Symbol> nonterminals = new ArrayList<>();
        for (Symbol symbol : byName.values()) {
            boolean isFromText = symbol.aliased == null && !symbol.equals(end) && symbol.role != Role.RESERVED_TOKEN;
            if (isFromText && (symbol.role != null || symbol.firstUseInRule != null)) {
                (symbol.isToken() ? tokens : nonterminals).add(symbol);
            }
        }
        Comparator<Symbol> byPlace = (one, other) -> Integer.compare(one.order(), other.order());
        tokens.sort(byPlace);
        nonterminals.sort(byPlace);
        List<Symbol> ordered = new ArrayList<>(List.of(end, error, undefined));
        ordered.addAll(tokens);
        ordered.add(accept);
        ordered.addAll(nonterminals);
        for (int i = 0; i < ordered.size(); i++) {
            ordered.get(i).number = i;
        }
        return ordered;
    }
}
