package org.yaccls.core.syntax;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.definition.Handlers;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.EditSplitter;
import org.yaccls.core.text.Span;

/**
 * What a dialect makes of a text: the tree, the definition and the mistakes. Every text has one, however broken.
 *
 * @param definition as much as was understood; null if that is not even one rule
 * @param isAnnotated whether the text has {@link #ANNOTATION_PREFIX} anywhere
 */
public record Reading(
        Dialect dialect,
        String text,
        SyntaxNode tree,
        List<Diagnostic> diagnostics,
        @Nullable Definition definition,
        Handlers handlers,
        boolean isAnnotated) {
    public static final String ANNOTATION_PREFIX = "yaccls:";

    /**
     * The reading of an earlier text, and the edits that led from there.
     *
     * @param edits in the order of that text; they do not overlap
     */
    public record Earlier(Reading reading, List<Edit> edits) {
        /** An edit that leaves long stretches of the text alone is split around them. */
        public Earlier(Reading reading, Edit edit) {
            this(reading, EditSplitter.split(edit, reading.text));
        }
    }

    /** Puts the diagnostics in order. */
    public static Reading of(
            Dialect dialect,
            String text,
            SyntaxNode tree,
            List<Diagnostic> diagnostics,
            @Nullable Definition definition) {
        return sorted(dialect, text, tree, diagnostics, definition, text.contains(ANNOTATION_PREFIX));
    }

    /** Like {@link #of}, for the text after some edits. */
    public static Reading after(
            Earlier earlier,
            String text,
            SyntaxNode tree,
            List<Diagnostic> diagnostics,
            @Nullable Definition definition) {
        boolean isAnnotated = earlier.reading.staysOrGetsAnnotated(earlier.edits, text);
        return sorted(earlier.reading.dialect, text, tree, diagnostics, definition, isAnnotated);
    }

    private static Reading sorted(
            Dialect dialect,
            String text,
            SyntaxNode tree,
            List<Diagnostic> diagnostics,
            @Nullable Definition definition,
            boolean isAnnotated) {
        List<Diagnostic> sorted = diagnostics.stream()
                .distinct()
                .sorted(Comparator.comparingInt(diagnostic -> diagnostic.span().start()))
                .toList();
        List<Diagnostic> limits = sorted.stream()
                .filter(found -> found.code() == Code.TOO_LARGE)
                .limit(1)
                .toList();
        // Past a limit part of the text is unread, so the other findings cannot be trusted.
        return new Reading(
                dialect, text, tree, limits.isEmpty() ? sorted : limits, definition, Handlers.NONE, isAnnotated);
    }

    /** This reading as the one before an edited text. Finding the edit takes a pass over both texts. */
    public Earlier before(String edited) {
        return new Earlier(this, Edit.between(text, edited));
    }

    /** The reading after some edits, which {@link Edit#applyAll} makes. */
    public Reading edited(List<Edit> edits) {
        String edited = Edit.applyAll(edits, text);
        List<Edit> parts = EditSplitter.disjoint(edits, text);
        return dialect.reread(edited, new Earlier(this, parts));
    }

    /** The reading after an edit that has only moved its diagnostics. */
    public Reading moved(Edit edit, String edited, SyntaxNode editedTree, Definition editedDefinition) {
        return new Reading(
                dialect,
                edited,
                editedTree,
                diagnostics.stream().map(found -> found.moved(edit::move)).toList(),
                editedDefinition,
                handlers,
                staysOrGetsAnnotated(List.of(edit), edited));
    }

    /** In a text that had no annotation, one can only have appeared at an edit. */
    private boolean staysOrGetsAnnotated(List<Edit> edits, String edited) {
        if (isAnnotated) {
            return edited.contains(ANNOTATION_PREFIX);
        }
        int growth = 0;
        for (Edit edit : edits) {
            int start = edit.span().start() + growth;
            int end = Math.min(edited.length(), start + edit.text().length() + ANNOTATION_PREFIX.length());
            if (edited.substring(Math.max(0, start - ANNOTATION_PREFIX.length()), end)
                    .contains(ANNOTATION_PREFIX)) {
                return true;
            }
            growth += edit.growth();
        }
        return false;
    }

    public Reading with(Handlers declared) {
        return new Reading(dialect, text, tree, diagnostics, definition, declared, isAnnotated);
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** Those in all actions, in the order of the text. An action is read only when the stream comes to its rule. */
    public Stream<Reference> referencesInRules() {
        return tree.children().stream()
                .filter(child -> child instanceof SyntaxNode node && node.kind() == SyntaxNode.Kind.RULE)
                .flatMap(rule -> ((SyntaxNode) rule).tokens())
                .filter(token -> token.kind().isAction())
                .flatMap(action -> dialect.references(text, action.span()).stream());
    }

    /** Where a token is given its precedence level; null if it has none. */
    public @Nullable Span levelDeclaration(Definition.SymbolEntry token) {
        for (SyntaxNode node : tree.nodes()) {
            if (node.kind() != SyntaxNode.Kind.DECLARATION || declares(node) != Dialect.Declares.PRECEDENCE) {
                continue;
            }
            for (Token word : node.words()) {
                String name = dialect.canonical(word.text(text));
                if (name.equals(token.identifier()) || name.equals(token.name())) {
                    return word.span();
                }
            }
        }
        return null;
    }

    public Dialect.Declares declares(SyntaxNode declaration) {
        Token first = (Token) declaration.children().get(0);
        return first.kind() == Token.Kind.DIRECTIVE ? dialect.declares(first.text(text)) : Dialect.Declares.NOTHING;
    }
}
