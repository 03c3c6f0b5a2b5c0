package org.yaccls.core.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yaccls.core.syntax.Dialect;
import org.yaccls.core.syntax.SyntaxNode;
import org.yaccls.core.syntax.Token;
import org.yaccls.core.syntax.bison.BisonReader;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Span;

/** Collects changes to one text, and makes them with as little disturbance as possible. Comments are never lost. */
public final class Changes {
    /** The comments that only stand for an empty alternative go with it. */
    private static final Pattern SAYS_EMPTY = Pattern.compile("(?i)/\\*\\s*(empty|nothing|epsilon|null|none)\\s*\\*/");

    private final Source source;
    private final String text;
    private final String lineEnd;
    private final Remarks remarks;
    private final List<Edit> replacements = new ArrayList<>();
    private final Map<Alternative, List<String>> alternatives = new LinkedHashMap<>();

    public Changes(Source source, Remarks remarks) {
        this.source = source;
        this.text = source.text();
        this.lineEnd = Lines.lineEnd(text);
        this.remarks = remarks;
    }

    public Source source() {
        return source;
    }

    public Remarks remarks() {
        return remarks;
    }

    public void replace(Span span, String replacement) {
        replacements.add(new Edit(span, replacement));
    }

    private void insert(int offset, String inserted) {
        replace(new Span(offset, offset), inserted);
    }

    /** Puts any number of alternatives, as text, in the place of one. */
    public void replace(Alternative alternative, List<String> bodies) {
        alternatives.put(alternative, bodies);
    }

    public void addAfter(Alternative alternative, String body) {
        List<String> bodies = new ArrayList<>(alternatives.getOrDefault(
                alternative, List.of(alternative.body().of(text))));
        bodies.add(body);
        replace(alternative, bodies);
    }

    public void addRuleAfter(Alternative neighbour, String name, Extraction rule) {
        SyntaxNode block = neighbour.block();
        boolean spaced = block.span().of(text).lines().count() > 1;
        insertLineAfter(block.span().end(), (spaced ? lineEnd : "") + Layout.rule(text, block, name, rule.body()));
        if (rule.type() != null) {
            declare("%type <" + rule.type() + "> " + name);
        }
    }

    /** After the declarations of symbols, so a precedence declared here is the highest. */
    public void declare(String declaration) {
        replacements.add(requireNonNull(DeclarationPlace.afterSymbols(source.reading(), declaration)));
    }

    public void declareLowestPrecedence(String declaration) {
        source.declarations().stream()
                .filter(node -> node.span().end() <= rulesMark()
                        && source.reading().declares(node) == Dialect.Declares.PRECEDENCE)
                .findFirst()
                .ifPresentOrElse(
                        first -> insertLineBefore(first.span().start(), declaration), () -> declare(declaration));
    }

    /** Declares a token after the last mention of any other, so that it takes the last number. */
    public void declareLastToken(String name, String comment) {
        int mark = rulesMark();
        if (lastNumberedToken() > mark) {
            List<SyntaxNode> nodes = source.reading().tree().nodes();
            insertLineAfter(nodes.get(nodes.size() - 1).span().end(), "%token " + name + "; " + comment);
        } else {
            declare("%token " + name + " " + comment);
        }
    }

    /**
     * A token that only names a precedence level takes a number too. If others come after it, it is moved behind them.
     */
    public void keepTokenNumbers(String level, boolean isLowest) {
        int mark = rulesMark();
        int declared = source.declarations().stream()
                .filter(node -> isLowest && source.reading().declares(node) == Dialect.Declares.PRECEDENCE)
                .mapToInt(node -> node.span().start())
                .findFirst()
                .orElse(mark);
        if (lastNumberedToken() > Math.min(declared, mark)) {
            declareLastToken(level, "/* Declared last, so that no other token changes its number. */");
        }
    }

    private int lastNumberedToken() {
        return source.definition().symbols().stream()
                .filter(symbol ->
                        symbol.role().isToken() && !symbol.identifier().startsWith("'"))
                .mapToInt(symbol -> symbol.span().end())
                .max()
                .orElse(0);
    }

    private int rulesMark() {
        return DeclarationPlace.rulesStart(source.reading());
    }

    private void insertLineAfter(int offset, String line) {
        replacements.add(Layout.lineAfter(text, offset, line));
    }

    private void insertLineBefore(int offset, String line) {
        replacements.add(Layout.lineBefore(text, offset, line));
    }

    /** Removes a nonterminal's rules and its place in every declaration. */
    public void removeNonterminals(Set<Integer> indexes) {
        source.alternatives().stream()
                .filter(one -> indexes.contains(one.entry().lhs()))
                .forEach(one -> replace(one, List.of()));
        Set<String> names =
                indexes.stream().map(index -> source.symbol(index).name()).collect(Collectors.toSet());
        for (SyntaxNode declaration : source.declarations()) {
            String directive = source.directive(declaration);
            if (List.of("%type", "%nterm", "%destructor", "%printer").contains(directive)) {
                removeNames(declaration, names, !directive.equals("%type") && !directive.equals("%nterm"));
            }
        }
    }

    private void removeNames(SyntaxNode declaration, Set<String> names, boolean tagsStandAlone) {
        List<Token> words = declaration.words().stream()
                .filter(word -> word.kind().isSymbol() || word.kind() == Token.Kind.TAG)
                .toList();
        List<Token> gone = new ArrayList<>();
        boolean tagIsNeeded = tagsStandAlone;
        for (int i = words.size() - 1; i >= 0; i--) {
            boolean isTag = words.get(i).kind() == Token.Kind.TAG;
            boolean stays = isTag ? tagIsNeeded : !names.contains(words.get(i).text(text));
            tagIsNeeded = tagsStandAlone || (!isTag && (tagIsNeeded || stays));
            if (!stays) {
                gone.add(words.get(i));
            }
        }
        if (gone.size() == words.size()) {
            delete(declaration.span(), declaration);
        } else {
            gone.forEach(word -> delete(word.span(), declaration));
        }
    }

    /** Takes the whole lines if nothing else is on them, and leaves the comments. */
    private void delete(Span span, SyntaxNode around) {
        String comments = commentsIn(span, around);
        int lineStart = Lines.startOfLine(text, span.start());
        int end = Lines.endOfLine(text, span.end());
        String rest = text.substring(span.end(), end).strip();
        boolean endsLine = rest.isEmpty() || SAYS_EMPTY.matcher(rest).matches();
        if (!comments.isEmpty()) {
            replace(span, endsLine ? comments.stripTrailing() : comments);
        } else if (Layout.startsLine(text, span.start()) && endsLine) {
            int next = end + (text.startsWith(lineEnd, end) ? lineEnd.length() : 0);
            boolean betweenBlankLines = text.startsWith(lineEnd, next)
                    && text.startsWith(lineEnd + lineEnd, lineStart - 2 * lineEnd.length());
            replace(new Span(lineStart, next + (betweenBlankLines ? lineEnd.length() : 0)), "");
        } else if (Layout.startsLine(text, span.start())) {
            replace(
                    new Span(
                            span.start(),
                            end - text.substring(span.end(), end).stripLeading().length()),
                    "");
        } else {
            replace(
                    new Span(
                            lineStart
                                    + text.substring(lineStart, span.start())
                                            .stripTrailing()
                                            .length(),
                            span.end()),
                    "");
        }
    }

    /** Each is followed by a line break, since it may be a line comment. */
    private String commentsIn(Span span, SyntaxNode around) {
        return around.tokens()
                .filter(token -> token.kind() == Token.Kind.COMMENT
                        && token.start() >= span.start()
                        && token.end() <= span.end())
                .map(token -> token.text(text))
                .filter(comment -> !SAYS_EMPTY.matcher(comment).matches())
                .map(comment -> comment + lineEnd + Layout.indentationTo(text, span.start()))
                .collect(Collectors.joining());
    }

    private void rewrite(SyntaxNode block, List<Alternative> all) {
        List<Alternative> kept = all.stream()
                .filter(one -> !List.of().equals(alternatives.get(one)))
                .toList();
        if (kept.isEmpty()) {
            delete(block.span(), block);
            return;
        }
        if (!kept.get(0).equals(all.get(0))) {
            // The first alternative that stays moves up behind the colon.
            Alternative first = all.get(0);
            boolean hasComment = !text.substring(
                            first.node().span().start() + 1, first.body().start())
                    .isBlank();
            boolean atColon = hasComment
                    || first.body().start() == first.body().end()
                    || kept.get(0).body().start() == kept.get(0).body().end();
            Span gone = new Span(
                    atColon ? first.node().span().start() + 1 : first.body().start(),
                    kept.get(0).body().start());
            replace(
                    gone,
                    (atColon && kept.get(0).body().start() < kept.get(0).body().end() ? " " : "")
                            + commentsIn(gone, block));
        }
        for (Alternative alternative : all.subList(all.indexOf(kept.get(0)), all.size())) {
            List<String> bodies = alternatives.get(alternative);
            if (bodies != null && bodies.isEmpty()) {
                delete(alternative.node().span(), block);
            } else if (bodies != null) {
                write(alternative, bodies);
            }
        }
    }

    private void write(Alternative alternative, List<String> bodies) {
        Span body = alternative.body();
        if (!bodies.get(0).equals(body.of(text))) {
            replace(body, (body.start() == body.end() ? " " : "") + orEmpty(bodies.get(0)));
        }
        String separator = Layout.separator(text, alternative.block());
        int lineRest = Layout.restOfLine(text, body.end());
        // A comment at the end of the line stays with its alternative.
        boolean afterComment = !separator.startsWith(" ")
                && lineRest >= 0
                && !BisonReader.bareCode(text.substring(body.end(), lineRest)).contains(";");
        bodies.stream()
                .skip(1)
                .forEach(more -> insert(afterComment ? lineRest : body.end(), separator + orEmpty(more)));
    }

    private String orEmpty(String body) {
        return body.isEmpty() ? Layout.emptyMarker(text) : body;
    }

    /** The changed text. May be called once. */
    public String apply() {
        Map<Span, List<Alternative>> blocks = new LinkedHashMap<>();
        alternatives.keySet().forEach(changed -> blocks.put(changed.block().span(), new ArrayList<>()));
        source.alternatives().forEach(one -> blocks.getOrDefault(one.block().span(), new ArrayList<>())
                .add(one));
        blocks.values().forEach(all -> rewrite(all.get(0).block(), all));
        return Edit.applyAll(replacements, text);
    }
}
