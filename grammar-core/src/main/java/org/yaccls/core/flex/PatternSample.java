package org.yaccls.core.flex;

import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaccls.core.text.Span;

/** A short text that a flex pattern matches: the first of each choice, the least of each repetition, x for a letter. */
final class PatternSample {
    private static final int MAX_DEPTH = 20;
    private static final int MAX_STEPS = 2_000;
    private static final Pattern BOTH_CASES = Pattern.compile("(?i)\\[([a-z])\\1]");
    private static final Pattern COUNT = Pattern.compile("\\{(\\d{1,2})(,\\d*)?}");

    private final Map<String, String> definitions;
    private boolean isLiteral = true;
    private boolean isKnown = true;
    private int steps;
    private String pattern = "";
    private int at;

    private PatternSample(Map<String, String> definitions) {
        this.definitions = definitions;
    }

    static FlexFile.Rule rule(Span span, String text, Map<String, String> definitions, Set<String> returned) {
        PatternSample reader = new PatternSample(definitions);
        String sample = reader.of(span.of(text).replaceFirst("^\\^", ""), 0);
        boolean isShown = reader.isKnown && !span.of(text).equals("<<EOF>>") && sample.matches("[^\\s\\p{Cc}]{1,40}");
        return new FlexFile.Rule(span, isShown ? sample : null, reader.isLiteral, returned);
    }

    private String of(String inner, int depth) {
        String outer = pattern;
        int resume = at;
        pattern = inner;
        at = 0;
        String sample = choice(depth);
        pattern = outer;
        at = resume;
        return sample;
    }

    /** Alternative spellings count as a literal, by the first of them. */
    private String choice(int depth) {
        String first = sequence(depth);
        while (accept('|')) {
            sequence(depth);
        }
        return first;
    }

    private String sequence(int depth) {
        StringBuilder sample = new StringBuilder();
        isKnown &= depth < MAX_DEPTH;
        while (isKnown
                && at < pattern.length()
                && "|)/".indexOf(pattern.charAt(at)) < 0
                && !pattern.substring(at).equals("$")) {
            isKnown = steps++ < MAX_STEPS && sample.length() < MAX_STEPS;
            String atom = atom(depth);
            Matcher count = COUNT.matcher(pattern).region(Math.min(at, pattern.length()), pattern.length());
            int times = accept('*') || accept('?') ? 0 : accept('+') ? 1 : -1;
            if (times < 0 && count.lookingAt()) {
                times = Integer.parseInt(count.group(1));
                at = count.end();
            }
            isLiteral &= times < 0;
            sample.append(times < 0 ? atom : atom.repeat(times));
        }
        return sample.toString();
    }

    private String atom(int depth) {
        if (accept('"')) {
            StringBuilder quoted = new StringBuilder();
            while (at < pattern.length() && !accept('"')) {
                quoted.append(character());
            }
            return quoted.toString();
        }
        if (accept('(')) {
            at = pattern.startsWith("?", at) ? Math.max(at, pattern.indexOf(':', at) + 1) : at;
            String inner = choice(depth + 1);
            accept(')');
            return inner;
        }
        int close = pattern.indexOf('}', at);
        if (pattern.charAt(at) == '{' && close > 0) {
            String definition = definitions.get(pattern.substring(at + 1, close));
            at = close + 1;
            isKnown &= definition != null;
            return definition == null ? "" : of(definition, depth + 1);
        }
        if (pattern.charAt(at) == '[') {
            return member();
        }
        isLiteral &= pattern.charAt(at) != '.';
        return accept('.') ? "x" : String.valueOf(character());
    }

    private String member() {
        Matcher letter = BOTH_CASES.matcher(pattern).region(at, pattern.length());
        if (letter.lookingAt()) {
            at = letter.end();
            return letter.group(1).toLowerCase(Locale.ROOT);
        }
        at++;
        boolean isNegated = accept('^');
        BitSet members = new BitSet();
        do {
            if (pattern.startsWith("[:", at) && pattern.indexOf(":]", at) > 0) {
                members.set(
                        pattern.startsWith("[:digit", at) || pattern.startsWith("[:xdigit", at)
                                ? '1'
                                : pattern.startsWith("[:upper", at)
                                        ? 'X'
                                        : pattern.startsWith("[:al", at) || pattern.startsWith("[:lower", at)
                                                ? 'x'
                                                : ' ');
                at = pattern.indexOf(":]", at) + 2;
            } else {
                char from = character();
                char to = !pattern.startsWith("-]", at) && accept('-') ? character() : from;
                members.set(from, Math.max(from, to) + 1);
            }
        } while (at < pattern.length() && !accept(']'));
        isLiteral &= !isNegated && members.cardinality() == 1;
        return Character.toString("x1X"
                .chars()
                .filter(c -> members.get(c) != isNegated)
                .findFirst()
                .orElse(isNegated ? ' ' : members.nextSetBit(0)));
    }

    private char character() {
        boolean isEscape = accept('\\');
        char c = at < pattern.length() ? pattern.charAt(at++) : ' ';
        return isEscape && "nrtfvabx01234567".indexOf(c) >= 0 ? ' ' : c;
    }

    private boolean accept(char c) {
        boolean isThere = at < pattern.length() && pattern.charAt(at) == c;
        at += isThere ? 1 : 0;
        return isThere;
    }
}
