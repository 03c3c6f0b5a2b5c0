package org.yaccls.core.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Finds the separate changes within one long edit. A fix that declares a token and changes a rule far below comes as
 * one replacement of all that lies between, and little of that needs to be read again.
 */
public final class EditSplitter {
    /** A shorter edit is read as quickly as it is split. */
    private static final int MIN_LENGTH = 1_024;

    /** So many characters are seldom repeated in a grammar. If they are, the parts are only longer than need be. */
    private static final int PROBE_LENGTH = 200;

    private static final int MAX_SPLITS = 24;

    private EditSplitter() {}

    /** Edits of the original that together have the same effect. They are in order, and do not overlap. */
    public static List<Edit> split(Edit whole, String original) {
        List<Edit> parts = new ArrayList<>();
        Deque<Edit> pending = new ArrayDeque<>(List.of(whole));
        int splits = 0;
        while (!pending.isEmpty()) {
            Edit edit = pending.pop();
            List<Edit> halves = splits < MAX_SPLITS ? halves(edit, original) : List.of();
            if (!halves.isEmpty()) {
                splits++;
                pending.push(halves.get(1));
                pending.push(halves.get(0));
            } else if (!edit.isEmpty()) {
                parts.add(edit);
            }
        }
        return parts;
    }

    /** Parts like those of {@link #split}, which together do what {@link Edit#applyAll} does with the edits. */
    public static List<Edit> disjoint(List<Edit> edits, String original) {
        if (edits.size() > MAX_SPLITS) {
            return split(Edit.between(original, Edit.applyAll(edits, original)), original);
        }
        List<Edit> parts = new ArrayList<>();
        for (Edit edit : Edit.inOrder(edits)) {
            Edit last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
            if (last == null || edit.span().start() - last.span().end() >= MIN_LENGTH) {
                parts.add(edit);
            } else {
                parts.set(parts.size() - 1, joined(last, edit, original));
            }
        }
        return parts.stream()
                .map(part -> part.trimmed(original))
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private static Edit joined(Edit first, Edit second, String original) {
        int end = first.span().end();
        String between = original.substring(end, Math.max(end, second.span().start()));
        Span both = new Span(first.span().start(), Math.max(end, second.span().end()));
        return new Edit(both, first.text() + between + second.text());
    }

    /** The changes before and after the middle of the replaced text; none if the new text lacks that middle. */
    private static List<Edit> halves(Edit edit, String original) {
        Span span = edit.span();
        if (span.end() - span.start() < MIN_LENGTH) {
            return List.of();
        }
        int middle = (span.start() + span.end()) / 2;
        String probe = original.substring(middle, middle + PROBE_LENGTH);
        // What was added or removed before the middle is mostly far less than a quarter of the whole.
        int found = edit.text().indexOf(probe, (middle - span.start()) / 2);
        if (found < 0) {
            return List.of();
        }
        Edit before = new Edit(new Span(span.start(), middle), edit.text().substring(0, found));
        Edit after = new Edit(new Span(middle, span.end()), edit.text().substring(found));
        return List.of(before.trimmed(original), after.trimmed(original));
    }
}
