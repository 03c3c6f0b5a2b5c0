package org.yaccls.core.dialect.bison;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.tree.SyntaxElement;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token.Kind;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Span;

/**
 * Parses only a <em>window</em> of an edited text, and takes the rest from the earlier tree.
 *
 * <p>A window lies between two <em>restart points</em>, at which {@link BisonParser} forgets all that came before,
 * errors included. They are the rules that have their colon, and the declarations that start a line above the first
 * {@code %%}. If the parser arrives at an old restart point after the edit, it would go on from there as it did before.
 * If it does not, as when a new comment swallows that rule, the window grows.
 *
 * <p>The window starts before the first old error too, since the edit may close what was left open there.
 */
final class IncrementalParser {
    /**
     * The edited text, and the top-level elements in the window.
     *
     * @param isWellFormed whether the window is free of errors, both before and after the edit
     */
    record Result(ParsedText parsed, List<SyntaxElement> removed, List<SyntaxElement> added, boolean isWellFormed) {}

    private final ParsedText earlier;
    private final Edit edit;
    private final String text;

    /** The top-level elements of the earlier tree. The last is the end token. */
    private final List<SyntaxElement> elements;

    /** The index of the first {@code %%} among them. */
    private final int rulesMark;

    private IncrementalParser(ParsedText earlier, Edit edit, String text) {
        this.earlier = earlier;
        this.edit = edit;
        this.text = text;
        this.elements = earlier.tree().children();
        this.rulesMark = firstMark(elements);
    }

    /** Null if the whole text must be parsed. */
    static @Nullable Result parse(ParsedText earlier, Edit edit, String text) {
        return new IncrementalParser(earlier, edit, text).parse();
    }

    private @Nullable Result parse() {
        if (!opensRules(elements, rulesMark)) {
            return null;
        }
        int first = windowStart();
        int start = elements.get(first).span().start();
        // The indentation of a rule guides recovery, so the line of the closing restart point must be untouched.
        int next = restartPointAfter(Lines.endOfLine(earlier.text(), edit.span().end()), first);
        while (true) {
            // The restart point is parsed too, since it shows where the element before it ends.
            int end = next < elements.size() ? elements.get(next).span().end() + edit.growth() : text.length();
            ParsedText window = parseWindow(first, new Span(start, end));
            if (!isIndependent(window, first)) {
                return null;
            }
            if (next == elements.size()) {
                return spliceToEnd(window, first);
            }
            int arrival = indexOfRestartPoint(window, next);
            if (arrival >= 0) {
                return splice(window, first, arrival, next);
            }
            // Doubling keeps the work linear.
            int length = window.tree().span().end() - start;
            next = restartPointAfter(start + 2 * length - edit.growth(), next + 1);
        }
    }

    /** The index of the last restart point that ends before the edit and before any error, or else 0. */
    private int windowStart() {
        int limit = edit.span().start();
        for (Diagnostic error : earlier.errors()) {
            limit = Math.min(limit, error.span().start());
        }
        int index = firstEndingFrom(limit);
        do {
            index--;
        } while (index > 0 && !isOldRestartPoint(index));
        return Math.max(index, 0);
    }

    /** The index of the first element that does not end before the offset. */
    private int firstEndingFrom(int offset) {
        int low = 0;
        int high = elements.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (elements.get(middle).span().end() < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The index of the first restart point that starts after the offset, or else the number of elements. */
    private int restartPointAfter(int offset, int fromIndex) {
        int index = fromIndex;
        while (index < elements.size() && (elements.get(index).span().start() <= offset || !isOldRestartPoint(index))) {
            index++;
        }
        return index;
    }

    private boolean isOldRestartPoint(int index) {
        if (!(elements.get(index) instanceof SyntaxNode node)) {
            return false;
        }
        if (index > rulesMark) {
            return isRuleWithColon(node);
        }
        int start = node.span().start();
        boolean startsLine = start == 0 || Lines.isLineEnd(earlier.text().charAt(start - 1));
        return node.kind() == SyntaxNode.Kind.DECLARATION && startsLine;
    }

    private static boolean isRuleWithColon(SyntaxNode node) {
        if (node.kind() != SyntaxNode.Kind.RULE) {
            return false;
        }
        List<SyntaxElement> children = node.children();
        for (int i = 1; i < children.size(); i++) {
            if (children.get(i) instanceof SyntaxNode part) {
                return part.kind() == SyntaxNode.Kind.ALTERNATIVE
                        && part.children().get(0).isToken(Kind.COLON);
            }
        }
        return false;
    }

    private ParsedText parseWindow(int first, Span range) {
        List<Diagnostic> errors = new ArrayList<>();
        BisonParser.Section section = first > rulesMark ? BisonParser.Section.RULES : BisonParser.Section.DECLARATIONS;
        return new ParsedText(text, BisonParser.window(text, range, section, errors), errors);
    }

    /** Whether nothing in the window changes how the text outside it is read. */
    private boolean isIndependent(ParsedText window, int first) {
        // Any other finding is about the whole file, such as that it is a template.
        if (window.errors().stream().anyMatch(error -> error.code() != Code.SYNTAX)) {
            return false;
        }
        List<SyntaxElement> parsed = window.tree().children();
        return first > rulesMark || !hasStrayColon(parsed.subList(0, firstMark(parsed)));
    }

    /** Where the window has an old restart point, in the same role; -1 if it does not. */
    private int indexOfRestartPoint(ParsedText window, int oldIndex) {
        int start = elements.get(oldIndex).span().start() + edit.growth();
        List<SyntaxElement> parsed = window.tree().children();
        for (int i = 0; i < parsed.size(); i++) {
            if (parsed.get(i) instanceof SyntaxNode node && node.span().start() == start) {
                boolean isDeclaration = node.kind() == SyntaxNode.Kind.DECLARATION && i < firstMark(parsed);
                boolean hasSameRole = oldIndex > rulesMark ? isRuleWithColon(node) : isDeclaration;
                return hasSameRole ? i : -1;
            }
        }
        return -1;
    }

    /** Puts the window's elements before {@code arrival} in the place of the old ones from first to before next. */
    private @Nullable Result splice(ParsedText window, int first, int arrival, int next) {
        List<SyntaxElement> removed = elements.subList(first, next);
        List<SyntaxElement> added = window.tree().children().subList(0, arrival);
        int oldEnd = elements.get(next).span().start();
        List<Diagnostic> errors = new ArrayList<>(window.errors());
        errors.removeIf(error -> error.span().start() >= oldEnd + edit.growth());
        boolean isWellFormed = errors.isEmpty()
                && earlier.errors().stream().allMatch(error -> error.span().start() >= oldEnd);
        if (!isWellFormed && (hasOpenPrologue(removed, earlier.text()) || hasOpenPrologue(added, text))) {
            return null;
        }
        for (Diagnostic error : earlier.errors()) {
            if (error.span().start() >= oldEnd) {
                errors.add(error.moved(edit::move));
            }
        }
        List<SyntaxElement> children = new ArrayList<>(elements.subList(0, first));
        children.addAll(added);
        for (int later = next; later < elements.size(); later++) {
            children.add(elements.get(later).shifted(edit.growth()));
        }
        return new Result(new ParsedText(text, root(children, earlier.tree()), errors), removed, added, isWellFormed);
    }

    private @Nullable Result spliceToEnd(ParsedText window, int first) {
        List<SyntaxElement> added = window.tree().children();
        List<SyntaxElement> children = new ArrayList<>(elements.subList(0, first));
        children.addAll(added);
        if (!opensRules(children, firstMark(children))) {
            return null;
        }
        ParsedText parsed = new ParsedText(text, root(children, window.tree()), window.errors());
        boolean isWellFormed = window.errors().isEmpty() && earlier.errors().isEmpty();
        return new Result(parsed, elements.subList(first, elements.size()), added, isWellFormed);
    }

    /** The root is damaged if the parser is still recovering at the end of the text. */
    private SyntaxNode root(List<SyntaxElement> children, SyntaxNode treeOfEnd) {
        return new SyntaxNode(SyntaxNode.Kind.FILE, new Span(0, text.length()), children, treeOfEnd.damaged());
    }

    /** The index of the first {@code %%}, or else the number of elements. */
    private static int firstMark(List<SyntaxElement> topLevel) {
        int index = 0;
        while (index < topLevel.size() && !topLevel.get(index).isToken(Kind.SECTION_MARK)) {
            index++;
        }
        return index;
    }

    /** Whether the rules surely start at this mark. After a colon, the lexer may take it for their end. */
    private static boolean opensRules(List<SyntaxElement> topLevel, int mark) {
        return mark < topLevel.size()
                && !topLevel.get(mark + 1).isToken(Kind.EPILOGUE)
                && !hasStrayColon(topLevel.subList(0, mark));
    }

    private static boolean hasStrayColon(List<SyntaxElement> declarations) {
        for (SyntaxElement element : declarations) {
            if (element instanceof SyntaxNode node
                    && node.kind() == SyntaxNode.Kind.SKIPPED
                    && node.tokens().anyMatch(token -> token.kind() == Kind.COLON)) {
                return true;
            }
        }
        return false;
    }

    /** After a prologue that is never closed, the lexer takes no later one for closed. */
    private static boolean hasOpenPrologue(List<SyntaxElement> window, String text) {
        return window.stream()
                .filter(SyntaxNode.class::isInstance)
                .flatMap(element -> ((SyntaxNode) element).tokens())
                .anyMatch(token -> token.kind() == Kind.PROLOGUE && !text.startsWith("%}", token.end() - 2));
    }
}
