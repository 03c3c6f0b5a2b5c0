package org.yaccls.core.rewrite;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.edit.Alternative;
import org.yaccls.core.edit.Changes;
import org.yaccls.core.edit.Remarks;
import org.yaccls.core.edit.Source;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.syntax.Definition;

/**
 * A rewrite before it is checked. Its steps speak of rules and symbols by number, so it holds for every text with the
 * same grammar. The text is read again after each step.
 *
 * @param picksReading whether it settles a choice that is the user's to make
 */
record Proposal(Rewrite.Kind kind, String title, List<Consumer<Changes>> steps, boolean picksReading) {
    Proposal(Rewrite.Kind kind, String title, Consumer<Changes> step) {
        this(kind, title, List.of(step), false);
    }

    Proposal pickingReading() {
        return new Proposal(kind, title, steps, true);
    }

    /** Returns null if a step leaves an error behind. */
    @Nullable
    Source apply(Source original, Remarks remarks) {
        Source source = original;
        for (int i = 0; i < steps.size() && source != null; i++) {
            source = apply(steps.get(i), source, remarks);
        }
        return source;
    }

    /** Makes one step, and removes the nonterminals that it leaves unused. */
    static @Nullable Source apply(Consumer<Changes> step, Source before, Remarks remarks) {
        try {
            return make(step, before, remarks);
        } catch (Source.Unwritable impossible) {
            return null;
        }
    }

    private static @Nullable Source make(Consumer<Changes> step, Source before, Remarks remarks) {
        Changes changes = new Changes(before, remarks);
        step.accept(changes);
        Source after = before.with(changes.apply());
        Set<Integer> unused = after == null ? Set.of() : leftUnused(before.grammar(), after);
        if (after == null || unused.isEmpty()) {
            return after;
        }
        Changes cleanUp = new Changes(after, remarks);
        cleanUp.removeNonterminals(unused);
        return after.with(cleanUp.apply());
    }

    private static Set<Integer> leftUnused(Grammar before, Source after) {
        Set<String> lost = nonterminals(before);
        lost.removeAll(nonterminals(after.grammar()));
        List<Definition.SymbolEntry> symbols = after.definition().symbols();
        Set<Integer> unused = IntStream.range(0, symbols.size())
                .filter(index -> symbols.get(index).role() == Definition.Role.NONTERMINAL
                        && lost.contains(symbols.get(index).name()))
                .boxed()
                .collect(Collectors.toCollection(HashSet::new));
        // A rule that was useless all along may still mention one, which must then stay defined.
        for (boolean shrank = !unused.isEmpty(); shrank; ) {
            shrank = false;
            for (Alternative alternative : after.alternatives()) {
                shrank |= !unused.contains(alternative.entry().lhs())
                        && unused.removeAll(alternative.entry().rhs());
            }
        }
        return unused;
    }

    private static Set<String> nonterminals(Grammar grammar) {
        return IntStream.range(grammar.accept(), grammar.symbolCount())
                .mapToObj(grammar::name)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
