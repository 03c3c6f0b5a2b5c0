package org.yaccls.core.rewrite.proposal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.edit.Alternative;
import org.yaccls.core.edit.EditWarnings;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.edit.change.AlternativeOrigins;
import org.yaccls.core.edit.change.GrammarChanges;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.syntax.definition.Definition;

/**
 * Makes the steps of a {@link Proposal} on a text. A step records {@link GrammarChanges}. After each one the text is read again,
 * and the nonterminals that the step has left unused are removed. No tables are built.
 */
public final class Steps {
    private Steps() {}

    /** Null if a step cannot be written, leaves an error behind, or changes the start symbol. */
    static Proposal.@Nullable Result applyAll(
            List<Consumer<GrammarChanges>> steps, GrammarSource original, EditWarnings warnings) {
        Proposal.Result result = new Proposal.Result(original, AlternativeOrigins.of(original));
        for (Consumer<GrammarChanges> step : steps) {
            result = applyAndCleanUp(step, result, warnings);
            if (result == null) {
                return null;
            }
        }
        return result;
    }

    /** The text after one step, without its warnings, for searches. Null as for {@link #applyAll}. */
    public static @Nullable GrammarSource apply(Consumer<GrammarChanges> step, GrammarSource before) {
        Proposal.Result result = applyAll(List.of(step), before, new EditWarnings());
        return result == null ? null : result.source();
    }

    private static Proposal.@Nullable Result applyAndCleanUp(
            Consumer<GrammarChanges> step, Proposal.Result before, EditWarnings warnings) {
        Proposal.Result after = editAndRead(step, before, warnings);
        if (after == null) {
            return null;
        }
        Set<Integer> unused = leftUnused(before.source().grammar(), after.source());
        return unused.isEmpty() ? after : editAndRead(changes -> changes.removeNonterminals(unused), after, warnings);
    }

    private static Proposal.@Nullable Result editAndRead(
            Consumer<GrammarChanges> step, Proposal.Result before, EditWarnings warnings) {
        GrammarChanges changes = new GrammarChanges(before.source(), warnings);
        try {
            step.accept(changes);
            GrammarSource after = changes.apply();
            if (after == null
                    || !startSymbols(after.grammar())
                            .equals(startSymbols(before.source().grammar()))) {
                return null;
            }
            return new Proposal.Result(after, before.origins().after(changes, after));
        } catch (GrammarSource.UnwritableException impossible) {
            return null;
        }
    }

    /** Unless it is declared, the start symbol is that of the first rule, so dropping that rule may change it. */
    private static List<String> startSymbols(Grammar grammar) {
        return Arrays.stream(grammar.rulesOf(grammar.accept()))
                .flatMap(rule -> Arrays.stream(grammar.rhs(rule)))
                .filter(symbol -> !grammar.isToken(symbol))
                .mapToObj(grammar::name)
                .toList();
    }

    /** The nonterminals that were useful before and no longer are, by their index in the new text's definition. */
    private static Set<Integer> leftUnused(Grammar before, GrammarSource after) {
        Set<String> lostNames = usefulNonterminals(before);
        lostNames.removeAll(usefulNonterminals(after.grammar()));
        List<Definition.SymbolEntry> symbols = after.definition().symbols();
        Set<Integer> unused = new HashSet<>();
        for (int index = 0; index < symbols.size(); index++) {
            Definition.SymbolEntry symbol = symbols.get(index);
            if (symbol.role() == Definition.Role.NONTERMINAL && lostNames.contains(symbol.name())) {
                unused.add(index);
            }
        }
        // A rule that was useless all along may still mention one, which must then stay defined.
        boolean changed = !unused.isEmpty();
        while (changed) {
            changed = false;
            for (Alternative alternative : after.alternatives()) {
                if (!unused.contains(alternative.entry().lhs())) {
                    changed |= unused.removeAll(alternative.entry().rhs());
                }
            }
        }
        return unused;
    }

    private static Set<String> usefulNonterminals(Grammar grammar) {
        return IntStream.range(grammar.accept(), grammar.symbolCount())
                .mapToObj(grammar::name)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
