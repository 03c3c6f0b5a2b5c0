package org.yaccls.core.rewrite.provider;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.grammar.FirstSets;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.rewrite.provider.InlineStep.Place;

/** Finds the {@link InlineStep}s that can be taken against the conflicts of one grammar. */
final class InlineOptions {
    private final SourceMap source;
    private final ParseTable table;
    private final Grammar grammar;
    private final FirstSets first;

    InlineOptions(SourceMap source, ParseTable table) {
        this.source = source;
        this.table = table;
        this.grammar = table.grammar();
        this.first = new FirstSets(grammar);
    }

    /** The steps after which the parser no longer reduces the rule in these cells. */
    List<InlineStep> against(List<Cell> cells, int rule) {
        List<InlineStep> options = new ArrayList<>();
        expansion(offendingUses(cells, rule), grammar.lhs(rule)).ifPresent(options::add);
        distribution(rule, "").ifPresent(options::add);
        options.removeIf(step -> step.cost() > Inlining.MAX_COPIES);
        return options;
    }

    private Optional<InlineStep> expansion(Map<Place, List<Integer>> positionsByUser, int symbol) {
        boolean hasFixedUser = positionsByUser.keySet().stream()
                .map(user -> grammar.lhs(user.ruleIn(grammar)))
                .anyMatch(lhs -> lhs == symbol || lhs == grammar.accept());
        if (positionsByUser.isEmpty() || hasFixedUser) {
            return Optional.empty();
        }
        double cost = positionsByUser.values().stream()
                .mapToDouble(positions -> Inlining.copyCount(positions.size(), grammar.rulesOf(symbol).length))
                .sum();
        return Optional.of(new InlineStep.Expansion(grammar.name(symbol), positionsByUser, cost));
    }

    /** Empty for a rule of the start symbol, and for one that uses its own nonterminal. */
    Optional<InlineStep> distribution(int rule, String alreadyIn) {
        int symbol = grammar.lhs(rule);
        if (grammar.isStartSymbol(symbol) || Arrays.stream(grammar.rhs(rule)).anyMatch(used -> used == symbol)) {
            return Optional.empty();
        }
        int index = source.rule(rule).lhs();
        // Each use is either kept or replaced, which makes two choices.
        double cost = 0;
        for (int user = 0; user < source.definition().rules().size(); user++) {
            int uses = source.usefulness().countOf(index, user);
            cost += uses == 0 ? 0 : Inlining.copyCount(uses, 2);
        }
        return Optional.of(new InlineStep.Distribution(Place.of(grammar, rule), alreadyIn, cost));
    }

    /** The rules, each with positions, at which a cell's token can follow the nonterminal that the rule is reduced to. */
    private Map<Place, List<Integer>> offendingUses(List<Cell> cells, int rule) {
        Automaton automaton = table.automaton();
        BitSet uses = new BitSet();
        for (Cell cell : cells) {
            if (!cell.actions().contains(Action.reduce(rule))) {
                continue;
            }
            for (int origin : automaton.origins(cell.state(), grammar.length(rule))) {
                for (int itemAfterUse : automaton.kernel(automaton.target(origin, grammar.lhs(rule)))) {
                    int use = itemAfterUse - 1;
                    if (!uses.get(use) && canFollow(origin, use, cell.token())) {
                        uses.set(use);
                    }
                }
            }
        }
        Map<Place, List<Integer>> positionsByUser = new LinkedHashMap<>();
        for (int use : uses.stream().toArray()) {
            positionsByUser
                    .computeIfAbsent(Place.of(grammar, grammar.rule(use)), key -> new ArrayList<>())
                    .add(grammar.dot(use));
        }
        return positionsByUser;
    }

    /** Whether the token can follow the symbol after an item's dot, in the item's rule or after it. */
    private boolean canFollow(int state, int item, int token) {
        if (first.itemStartingWith(item + 1, token) >= 0) {
            return true;
        }
        if (!grammar.isRestNullable(item + 1)) {
            return false;
        }
        Automaton automaton = table.automaton();
        int lhs = grammar.lhs(grammar.rule(item));
        for (int origin : automaton.origins(state, grammar.dot(item))) {
            if (table.lookaheads().follows(automaton.gotoOn(origin, lhs), token)) {
                return true;
            }
        }
        return false;
    }
}
