package org.yaccls.core.edit.change;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaccls.core.edit.Alternative;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.edit.Layout;
import org.yaccls.core.syntax.reader.HostCode;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Span;

/**
 * Turns "this alternative becomes these" into edits of the text. It looks after the colons and bars between
 * alternatives, and deletes a rule that loses all of them.
 */
final class AlternativeWriter {
    /** Alternatives that are longer together get a line each, even in a rule that had only one line. */
    private static final int MAX_LINE_LENGTH = 100;

    private final GrammarSource source;
    private final String text;
    private final String lineEnd;
    private final List<Edit> edits;
    private final Deletions deletions;

    /** The texts that take the place of each changed alternative; none if it is deleted. */
    private final Map<Alternative, List<String>> newBodies = new LinkedHashMap<>();

    /** Adds its edits to the list. */
    AlternativeWriter(GrammarSource source, List<Edit> edits, Deletions deletions) {
        this.source = source;
        this.text = source.text();
        this.lineEnd = Lines.lineEnd(text);
        this.edits = edits;
        this.deletions = deletions;
    }

    void replace(Alternative alternative, List<String> bodies) {
        newBodies.put(alternative, bodies);
    }

    /** The texts that will stand in the alternative's place: its own, unless it has been replaced. */
    List<String> bodiesOf(Alternative alternative) {
        return newBodies.getOrDefault(alternative, List.of(alternative.body().of(text)));
    }

    int replacementCount(Alternative alternative) {
        List<String> bodies = newBodies.get(alternative);
        return bodies == null ? 1 : bodies.size();
    }

    boolean stays(Alternative alternative) {
        return replacementCount(alternative) > 0;
    }

    String orEmptyMarker(String body) {
        return body.isEmpty() ? Layout.emptyMarker(source) : body;
    }

    /** Adds the edits for every rule that has a changed alternative. */
    void write() {
        if (newBodies.isEmpty()) {
            return;
        }
        Map<Span, List<Alternative>> changedRules = new LinkedHashMap<>();
        newBodies.keySet().forEach(changed -> changedRules.put(changed.block().span(), new ArrayList<>()));
        for (Alternative alternative : source.alternatives()) {
            List<Alternative> ofRule = changedRules.get(alternative.block().span());
            if (ofRule != null) {
                ofRule.add(alternative);
            }
        }
        changedRules.values().forEach(this::writeRule);
    }

    private void writeRule(List<Alternative> all) {
        Alternative first = all.get(0);
        SyntaxNode block = first.block();
        List<Alternative> kept = all.stream().filter(this::stays).toList();
        boolean hasUneditableAlternative = all.size() < block.nodes().size();
        if (hasUneditableAlternative && kept.size() < all.size()) {
            throw new GrammarSource.UnwritableException();
        }
        String nonterminal = source.nonterminalOf(first);
        if (kept.isEmpty()) {
            deletions.deleteWithComments(block.span(), nonterminal);
            return;
        }
        if (!kept.get(0).equals(first)) {
            moveUp(kept.get(0), first, nonterminal);
        }
        String separator = chooseSeparator(block, kept);
        for (Alternative alternative : all.subList(all.indexOf(kept.get(0)), all.size())) {
            if (!stays(alternative)) {
                deletions.deleteWithComments(alternative.node().span(), nonterminal);
            } else if (newBodies.containsKey(alternative)) {
                writeBodies(alternative, separator);
            }
        }
    }

    /**
     * Deletes the alternatives before the first that stays. That one moves up behind the colon, with its own comments.
     */
    private void moveUp(Alternative kept, Alternative first, String nonterminal) {
        boolean firstHasComment =
                !text.substring(first.opener().end(), first.body().start()).isBlank();
        boolean startsAtColon = firstHasComment || isEmpty(kept) || isEmpty(first);
        int start = startsAtColon ? first.opener().end() : first.body().start();
        List<Token> above = source.comments().above(kept.opener().start());
        int keptStart = above.isEmpty() ? kept.opener().start() : above.get(0).start();
        StringBuilder beforeBody = new StringBuilder(startsAtColon && !isEmpty(kept) ? " " : "");
        beforeBody.append(deletions.takeComments(new Span(start, keptStart), nonterminal));
        for (Token comment :
                source.comments().in(new Span(keptStart, kept.body().start()))) {
            beforeBody.append(comment.text(text)).append(lineEnd).append(Layout.indentationTo(text, start));
        }
        edits.add(new Edit(new Span(start, kept.body().start()), beforeBody.toString()));
    }

    private static boolean isEmpty(Alternative alternative) {
        Span body = alternative.body();
        return body.start() == body.end();
    }

    private void writeBodies(Alternative alternative, String separator) {
        List<String> bodies = bodiesOf(alternative);
        Span old = alternative.body();
        if (!bodies.get(0).equals(old.of(text))) {
            edits.add(new Edit(old, (isEmpty(alternative) ? " " : "") + orEmptyMarker(bodies.get(0))));
        }
        int offset = keepsLine(separator) ? old.end() : afterTrailingComment(old.end());
        for (String body : bodies.subList(1, bodies.size())) {
            edits.add(Edit.insertion(offset, separator + orEmptyMarker(body)));
        }
    }

    /** A comment at the end of the line stays with its alternative, unless the rule's semicolon stands there too. */
    private int afterTrailingComment(int offset) {
        if (!Layout.endsLine(text, offset)) {
            return offset;
        }
        int end = Layout.restOfLine(text, offset);
        return HostCode.bare(text.substring(offset, end)).contains(";") ? offset : end;
    }

    private static boolean keepsLine(String separator) {
        return separator.startsWith(" ");
    }

    /**
     * What goes between two alternatives of the rule. If the rule outgrows its one line, this also breaks that line.
     */
    private String chooseSeparator(SyntaxNode block, List<Alternative> kept) {
        Span opener = block.nodes().get(0).children().get(0).span();
        if (!source.style().stop().isEmpty()) {
            // The dialect has no bars, so each alternative repeats the left-hand side.
            return lineEnd + text.substring(block.span().start(), opener.end()) + " ";
        }
        String usual = Layout.separator(text, block);
        List<String> bodies = kept.stream()
                .flatMap(alternative -> bodiesOf(alternative).stream())
                .toList();
        String line = String.join(usual, bodies);
        boolean fitsOneLine = line.length() <= MAX_LINE_LENGTH && line.lines().count() == 1;
        boolean gainsAlternatives = bodies.size() > kept.size();
        if (!keepsLine(usual) || !gainsAlternatives || fitsOneLine) {
            return usual;
        }
        String newLine = lineEnd + Layout.indentationTo(text, opener.end() - 1);
        for (Alternative alternative : kept.subList(1, kept.size())) {
            int bar = alternative.opener().start();
            int previousEnd = text.substring(0, bar).stripTrailing().length();
            edits.add(new Edit(new Span(previousEnd, bar), newLine));
        }
        return newLine + "| ";
    }
}
