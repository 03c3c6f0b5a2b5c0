package org.yaccls.core.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Budget;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.Digraph;
import org.yaccls.core.support.FrozenBits;
import org.yaccls.core.support.Relation;
import org.yaccls.core.support.TokenSets;

/**
 * How lookaheads flow from the kernel items of a state to its other items. It follows Denny and Malloy, "The IELR(1)
 * algorithm for generating minimal LR(1) parser tables for non-LR(1) grammars with conflict resolution", and its fields
 * have their names.
 *
 * <p>Copies of a state differ only in the lookaheads of their kernels. Any other item begins a rule for some
 * nonterminal A, and has the tokens that follow the state's goto on A:
 *
 * <pre>
 * follows(go) = alwaysFollows(go) ∪ ⋃ { lookaheads(k) | k ∈ followKernelItems(go) }
 * </pre>
 *
 * <p>Read forwards, this gives the lookaheads of a new copy ({@link #lookaheadsOf}). Read backwards, it tells on which
 * kernel items an action depends ({@link #atCell}, {@link #atPredecessor}). A kernel item goes by its index in the
 * kernel, called {@code k}.
 */
public final class KernelFlow {
    private final Automaton automaton;
    private final Grammar grammar;

    /** The tokens that follow a goto whatever the left context. */
    private final FrozenBits[] alwaysFollows;

    /** The kernel items of a goto's state whose lookaheads follow the goto too. */
    private final FrozenBits[] followKernelItems;

    /** For each state, the row of its first kernel item in {@link #itemLookaheads}. */
    private final int[] firstKernelRow;

    /** The lookaheads of each kernel item, in all left contexts together. */
    private final FrozenBits[] itemLookaheads;

    public KernelFlow(Lookaheads lookaheads, Cancellation cancellation) {
        automaton = lookaheads.automaton();
        grammar = automaton.grammar();
        firstKernelRow = new int[automaton.stateCount() + 1];
        for (int state = 0; state < automaton.stateCount(); state++) {
            firstKernelRow[state + 1] = firstKernelRow[state] + automaton.kernel(state).length;
        }
        itemLookaheads = FrozenBits.emptySets(firstKernelRow[automaton.stateCount()]);
        Relation internal = walkRules(lookaheads, Budget.unlimited(cancellation));
        alwaysFollows = new FrozenBits[automaton.gotoCount()];
        Arrays.setAll(alwaysFollows, lookaheads::read);
        Digraph.close(internal, alwaysFollows);
        followKernelItems = FrozenBits.emptySets(automaton.gotoCount());
        for (int state = 0; state < automaton.stateCount(); state++) {
            linkKernelItems(state);
        }
        Digraph.close(internal, followKernelItems);
    }

    /** Fills in the lookaheads of kernel items, and returns the edges of "includes" that stay within one state. */
    private Relation walkRules(Lookaheads lookaheads, Budget budget) {
        BitSet all = new BitSet();
        all.set(0, grammar.ruleCount());
        RulesByStart rules = RulesByStart.of(grammar, all);
        GotoGroups groups = new GotoGroups(automaton);
        FrozenBits[] followOfGroup = FrozenBits.emptySets(automaton.gotoCount());
        Relation.Builder internal = new Relation.Builder(automaton.gotoCount());
        for (int go = 0; go < automaton.gotoCount(); go++) {
            budget.spend(1);
            for (int rule : rules.others().successors(automaton.gotoSymbol(go))) {
                int first = grammar.firstItem(rule);
                if (grammar.isNonterminal(grammar.symbolAfterDot(first)) && grammar.isRestNullable(first + 1)) {
                    internal.add(automaton.gotoOn(automaton.gotoSource(go), grammar.symbolAfterDot(first)), go);
                }
                addAlong(go, rule, lookaheads.follow(go));
            }
            if (rules.withToken().successors(automaton.gotoSymbol(go)).length > 0) {
                int leader = groups.leaderOf(go);
                followOfGroup[leader] = followOfGroup[leader].union(lookaheads.follow(go));
            }
        }
        for (int go = 0; go < automaton.gotoCount(); go++) {
            if (!followOfGroup[go].isEmpty()) {
                for (int rule : rules.withToken().successors(automaton.gotoSymbol(go))) {
                    addAlong(go, rule, followOfGroup[go]);
                }
            }
        }
        return internal.build();
    }

    /** Gives the tokens to each item of a rule that starts at the goto's state. */
    private void addAlong(int go, int rule, FrozenBits tokens) {
        int state = automaton.gotoSource(go);
        for (int item = grammar.firstItem(rule); item < grammar.lastItem(rule); item++) {
            state = automaton.target(state, grammar.symbolAfterDot(item));
            int row = firstKernelRow[state] + automaton.kernelIndex(state, item + 1);
            itemLookaheads[row] = itemLookaheads[row].union(tokens);
        }
    }

    /** Enters the direct links of one state into {@link #followKernelItems}. The others go over internal edges. */
    private void linkKernelItems(int state) {
        int[] kernel = automaton.kernel(state);
        for (int k = 0; k < kernel.length; k++) {
            int symbol = grammar.symbolAfterDot(kernel[k]);
            if (grammar.isNonterminal(symbol) && grammar.isRestNullable(kernel[k] + 1)) {
                int go = automaton.gotoOn(state, symbol);
                followKernelItems[go] = followKernelItems[go].union(FrozenBits.only(k));
            }
        }
    }

    Automaton automaton() {
        return automaton;
    }

    /** When each action that a cell offers is valid, in terms of the cell's own state. */
    public Contributions atCell(Cell cell, List<Action> actions) {
        List<Contributions.Condition> conditions = new ArrayList<>();
        for (Action action : actions) {
            BitSet items = new BitSet();
            boolean always =
                    action.isShift() || addSources(cell.state(), grammar.lastItem(action.rule()), cell.token(), items);
            conditions.add(always ? Contributions.Condition.ALWAYS : Contributions.Condition.through(items));
        }
        return new Contributions(cell.token(), actions, conditions);
    }

    /** The same conditions, in terms of a state just below on the stack. */
    public Contributions atPredecessor(Contributions known, int state, int predecessor) {
        List<Contributions.Condition> conditions =
                new ArrayList<>(known.conditions().size());
        int[] kernel = automaton.kernel(state);
        for (Contributions.Condition condition : known.conditions()) {
            BitSet items = new BitSet();
            boolean always = condition.isAlwaysTrue();
            BitSet needed = condition.kernelItems();
            for (int k = needed.nextSetBit(0); k >= 0 && !always; k = needed.nextSetBit(k + 1)) {
                always = addSources(predecessor, kernel[k] - 1, known.token(), items);
            }
            conditions.add(always ? Contributions.Condition.ALWAYS : Contributions.Condition.through(items));
        }
        return new Contributions(known.token(), known.actions(), conditions);
    }

    /**
     * Adds to {@code sources} the kernel items that may pass the token to an item of the state.
     *
     * @return whether the item has the token in every context, so that no kernel item matters
     */
    private boolean addSources(int state, int item, int token, BitSet sources) {
        int index = automaton.kernelIndex(state, item);
        if (index >= 0) {
            if (itemLookaheads[firstKernelRow[state] + index].get(token)) {
                sources.set(index);
            }
            return false;
        }
        int go = automaton.gotoOn(state, grammar.lhs(grammar.rule(item)));
        if (alwaysFollows[go].get(token)) {
            return true;
        }
        FrozenBits feeding = followKernelItems[go];
        for (int k = feeding.nextSetBit(0); k >= 0; k = feeding.nextSetBit(k + 1)) {
            if (itemLookaheads[firstKernelRow[state] + k].get(token)) {
                sources.set(k);
            }
        }
        return false;
    }

    /** The lookaheads of any item of a state, given those of its kernel. */
    BitSet lookaheadsOf(int state, int item, List<BitSet> kernelLookaheads) {
        int index = automaton.kernelIndex(state, item);
        if (index >= 0) {
            return TokenSets.copy(kernelLookaheads.get(index));
        }
        int go = automaton.gotoOn(state, grammar.lhs(grammar.rule(item)));
        BitSet tokens = alwaysFollows[go].toBitSet();
        FrozenBits feeding = followKernelItems[go];
        for (int k = feeding.nextSetBit(0); k >= 0; k = feeding.nextSetBit(k + 1)) {
            tokens.or(kernelLookaheads.get(k));
        }
        return tokens;
    }
}
