package org.yaccls.core.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Spellings for the tokens whose text nobody has told us, so that a sample reads {@code NUMBER ;} and not
 * {@code T_NUMBER T_SEMICOLON}. They are for showing only: no analysis takes them for facts.
 */
public final class ReadableNames {
    // What only marks a name as a token's: T_IF, tIDENT, keyword_if, SELECT_SYM.
    private static final Pattern PREFIX =
            Pattern.compile("(?i:t|k|tk|tok|token|kw|keyword)_(?=[A-Za-z])|(?:t|k|tk|tok)(?=[A-Z]{2})");
    private static final String FIRST_LETTERS_OF_PREFIXES = "tTkK";
    private static final Set<String> SUFFIXES = Set.of("_P", "_T", "_TK", "_TOK", "_TOKEN", "_KW", "_SYM");

    /** Only names that have one meaning. {@code EQUAL} may be {@code =} or {@code ==}, and {@code DIV} may be a word. */
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("SEMICOLON", ";"),
            Map.entry("SEMI", ";"),
            Map.entry("COLON", ":"),
            Map.entry("COMMA", ","),
            Map.entry("DOT", "."),
            Map.entry("PLUS", "+"),
            Map.entry("MINUS", "-"),
            Map.entry("STAR", "*"),
            Map.entry("ASTERISK", "*"),
            Map.entry("SLASH", "/"),
            Map.entry("LPAREN", "("),
            Map.entry("RPAREN", ")"),
            Map.entry("LBRACE", "{"),
            Map.entry("RBRACE", "}"),
            Map.entry("LBRACKET", "["),
            Map.entry("RBRACKET", "]"));

    /** {@code LEFT_PARENTHESIS}, {@code OPEN_PAREN} and {@code L_PAREN} are all {@code LPAREN}. */
    private static final Pattern BRACKET =
            Pattern.compile("(?:(L|LEFT|OPEN)|R|RIGHT|CLOSE)(PAREN|BRACE|BRACKET)(?:THES[EI]S)?");

    private ReadableNames() {}

    /**
     * The lexer's literals, and a readable form for other tokens where it can be mistaken for no other symbol.
     *
     * @param literals the text that the lexer matches for a token, by the token's name
     */
    public static Map<String, String> with(Map<String, String> literals, Grammar grammar) {
        Set<String> taken = new HashSet<>(literals.values());
        for (int symbol = 0; symbol < grammar.symbolCount(); symbol++) {
            taken.add(grammar.lexeme(symbol));
        }
        Map<String, List<String>> namesByForm = new HashMap<>();
        for (int token = 0; token < grammar.tokenCount(); token++) {
            String name = grammar.name(token);
            if (name.equals(grammar.lexeme(token)) && !literals.containsKey(name) && isIdentifier(name)) {
                namesByForm
                        .computeIfAbsent(formOf(name), form -> new ArrayList<>())
                        .add(name);
            }
        }
        Map<String, String> spellings = new HashMap<>(literals);
        namesByForm.forEach((form, names) -> {
            if (names.size() == 1 && !taken.contains(form)) {
                spellings.put(names.get(0), form);
            }
        });
        return spellings;
    }

    private static boolean isIdentifier(String name) {
        for (int at = 0; at < name.length(); at++) {
            char character = name.charAt(at);
            boolean isLetter = (character >= 'A' && character <= 'Z') || (character >= 'a' && character <= 'z');
            boolean isDigit = character >= '0' && character <= '9';
            if (!isLetter && character != '_' && !(isDigit && at > 0)) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    private static String formOf(String name) {
        String bare = withoutMark(name);
        String key = bare.replace("_", "").toUpperCase(Locale.ROOT);
        if (key.contains("PAREN") || key.contains("BRAC")) {
            Matcher bracket = BRACKET.matcher(key);
            if (bracket.matches()) {
                key = (bracket.group(1) != null ? "L" : "R") + bracket.group(2);
            }
        }
        return SIGNS.getOrDefault(key, bare);
    }

    private static String withoutMark(String name) {
        if (FIRST_LETTERS_OF_PREFIXES.indexOf(name.charAt(0)) >= 0) {
            Matcher prefix = PREFIX.matcher(name);
            if (prefix.lookingAt()) {
                return name.substring(prefix.end());
            }
        }
        int last = name.lastIndexOf('_');
        return last > 0 && SUFFIXES.contains(name.substring(last)) ? name.substring(0, last) : name;
    }
}
