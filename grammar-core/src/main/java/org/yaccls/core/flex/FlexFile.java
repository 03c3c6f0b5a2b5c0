package org.yaccls.core.flex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.reader.HostCode;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Span;

/** The rules of a flex or lex file. */
public record FlexFile(List<Rule> rules) {
    /**
     * One pattern.
     *
     * @param sample a short text that it matches; null if none that can be shown was found
     * @param isLiteral whether that is the only such text, but for the case of its letters
     * @param returned the names and character literals that its action may return
     */
    public record Rule(Span pattern, @Nullable String sample, boolean isLiteral, Set<String> returned) {}

    private static final Pattern DEFINITION = Pattern.compile("(?m)^([A-Za-z_][\\w-]*)[ \\t]+(\\S.*)");
    private static final Pattern MARK = Pattern.compile("(?m)^%%");
    private static final Pattern CONDITIONS = Pattern.compile("<[\\w*, \\t]+>");
    private static final Pattern RETURN = Pattern.compile(
            "(?i:return|\\bRET)\\w*([^;{}']*+(?:'(?:\\\\.|[^'])'[^;{}']*+)?)|^[\\s{]*[A-Z_]+\\s*(\\(\\s*\\w+\\s*[,)])");
    private static final Pattern NAME = Pattern.compile("'(?:\\\\.|[^'])'|(?:make_)?([A-Za-z_]\\w*)");

    public static FlexFile read(String text) {
        Matcher mark = MARK.matcher(text);
        if (!mark.find()) {
            return new FlexFile(List.of());
        }
        Map<String, String> definitions = new HashMap<>();
        DEFINITION
                .matcher(text)
                .region(0, mark.start())
                .results()
                .forEach(found -> definitions.put(found.group(1), found.group(2).strip()));
        int start = mark.end();
        int end = mark.find() ? mark.start() : text.length();
        return new FlexFile(rules(text.substring(0, end), start, definitions));
    }

    private static List<Rule> rules(String text, int from, Map<String, String> definitions) {
        List<Rule> rules = new ArrayList<>();
        List<Span> waiting = new ArrayList<>();
        HostCode code = new HostCode(text);
        int scopes = 0;
        for (int line = Lines.endOfLine(text, from) + 1; line < text.length(); ) {
            int end = Lines.endOfLine(text, line);
            String content = text.substring(line, end).strip();
            int start = line + text.substring(line, end).indexOf(content);
            Matcher conditions = CONDITIONS.matcher(text).region(start, end);
            boolean isCode = start > line && scopes == 0;
            start = conditions.lookingAt() ? conditions.end() : start;
            if (content.startsWith("/*") || content.startsWith("%{")) {
                int close = text.indexOf(content.startsWith("/*") ? "*/" : "%}", line + 1);
                end = close < 0 ? text.length() : Lines.endOfLine(text, close);
            } else if (text.substring(start, end).matches("\\s*[{}](\\s.*)?")) {
                scopes = Math.max(0, scopes + (content.startsWith("}") ? -1 : isCode ? 0 : 1));
            } else if (!isCode && !content.isEmpty()) {
                waiting.add(new Span(start, endOfPattern(text, start, end)));
                int action = waiting.get(waiting.size() - 1).end();
                int brace = text.substring(action, end).replace("'{'", "   ").indexOf('{');
                end = brace < 0 ? end : Lines.endOfLine(text, Math.max(end, code.endOfBraces(action + brace)));
                if (!text.substring(action, end).strip().startsWith("|")) {
                    Set<String> returned = returned(text.substring(action, end));
                    waiting.forEach(pattern -> rules.add(PatternSample.rule(pattern, text, definitions, returned)));
                    waiting.clear();
                }
            }
            line = end + 1;
        }
        return rules;
    }

    private static int endOfPattern(String text, int start, int lineEnd) {
        char closer = 0;
        for (int at = start; at < lineEnd; at += text.charAt(at) == '\\' ? 2 : 1) {
            char c = text.charAt(at);
            if (closer == 0 && (c == ' ' || c == '\t')) {
                return at;
            }
            if (closer == 0) {
                closer = c == '"' ? '"' : c == '[' ? ']' : 0;
            } else if (closer == ']' && text.startsWith("[:", at) && text.indexOf(":]", at) > 0) {
                at = text.indexOf(":]", at) + 1;
            } else if (c == closer) {
                closer = 0;
            }
        }
        return lineEnd;
    }

    /** Whatever is named after {@code return}, or first in the call of a macro. */
    private static Set<String> returned(String action) {
        Set<String> names = new LinkedHashSet<>();
        RETURN.matcher(action).results().forEach(statement -> NAME.matcher(
                        statement.group(1) != null ? statement.group(1) : statement.group(2))
                .results()
                .forEach(name -> names.add(name.group(1) != null ? name.group(1) : name.group())));
        return names;
    }
}
