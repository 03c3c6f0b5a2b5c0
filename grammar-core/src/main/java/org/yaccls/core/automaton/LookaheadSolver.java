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
import org.yaccls.core.support.IntList;
import org.yaccls.core.support.Relation;

/**
 * Solves the equations of Follow and LA for some {@linkplain LookaheadRows rows}, the <i>stale</i> ones, and for all
 * that lie downstream of them. The other rows must be right already. In a fresh build every row is stale.
 */
final class LookaheadSolver {
    private static final int NO_NODE = -1;

    private final LookaheadRows rows;
    private final Automaton automaton;
    private final Grammar grammar;
    private final Budget budget;
    private final GotoGroups groups;

    // The unknowns are the nodes of a graph: each stale row, and the union of each group of gotos that feeds one.
    private final int[] nodeOfRow;
    /** By the group's leader. */
    private final int[] nodeOfGroup;

    /** By node: what it is known to hold. */
    private final List<FrozenBits> known = new ArrayList<>();

    /** Pairs of a node and a node whose set it includes. */
    private final IntList edges = new IntList();

    /** The stale gotos whose rules have yet to be walked. */
    private final IntList unwalked = new IntList();

    /** By the group's leader. */
    private final boolean[] isGroupWalked;

    private final IntList fed = new IntList();

    LookaheadSolver(LookaheadRows rows, Cancellation cancellation) {
        this.rows = rows;
        this.automaton = rows.automaton();
        this.grammar = automaton.grammar();
        this.budget = Budget.unlimited(cancellation);
        groups = new GotoGroups(automaton);
        nodeOfRow = new int[rows.count()];
        nodeOfGroup = new int[automaton.gotoCount()];
        isGroupWalked = new boolean[automaton.gotoCount()];
        Arrays.fill(nodeOfRow, NO_NODE);
        Arrays.fill(nodeOfGroup, NO_NODE);
    }

    void markStale(int row) {
        if (!isStale(row)) {
            nodeOfRow[row] = newNode();
            if (row < automaton.gotoCount()) {
                unwalked.add(row);
            }
        }
    }

    /** Marks the rows from the first up to, but without, the end. */
    void markStale(int first, int end) {
        for (int row = first; row < end; row++) {
            markStale(row);
        }
    }

    private boolean isStale(int row) {
        return nodeOfRow[row] != NO_NODE;
    }

    private int newNode() {
        known.add(FrozenBits.EMPTY);
        return known.size() - 1;
    }

    /** @param read by the target of a goto */
    void solve(FrozenBits[] read, FrozenBits[] sets) {
        if (known.isEmpty()) {
            return;
        }
        walkStaleGotos(read);
        walkOtherGotos(sets);
        Relation.Builder includes = new Relation.Builder(known.size());
        for (int i = 0; i < edges.size(); i += 2) {
            includes.add(edges.get(i), edges.get(i + 1));
        }
        FrozenBits[] solution = known.toArray(new FrozenBits[0]);
        Digraph.close(includes.build(), solution);
        for (int row = 0; row < sets.length; row++) {
            if (isStale(row)) {
                sets[row] = solution[nodeOfRow[row]];
            }
        }
    }

    private void walkStaleGotos(FrozenBits[] read) {
        RulesByStart rules = RulesByStart.of(grammar, rulesThatFeedAnyRow());
        while (!unwalked.isEmpty()) {
            int go = unwalked.removeLast();
            int node = nodeOfRow[go];
            known.set(node, read[automaton.gotoTarget(go)]);
            walk(go, rules.others());
            markFedStale();
            includeInStaleFed(node);
            if (hasAny(rules.withToken(), go)) {
                int leader = groups.leaderOf(go);
                if (!isGroupWalked[leader]) {
                    walk(leader, rules.withToken());
                    markFedStale();
                    addGroup(leader);
                }
                addEdge(nodeOfGroup[leader], node);
            }
        }
    }

    /** A stale row is computed from nothing, so it also needs what the gotos that are right give it. */
    private void walkOtherGotos(FrozenBits[] sets) {
        RulesByStart rules = RulesByStart.of(grammar, rulesThatFeedStaleRows());
        for (int go = 0; go < automaton.gotoCount(); go++) {
            if (isStale(go)) {
                addKnownFromOwnState(go, sets);
                continue;
            }
            if (hasAny(rules.others(), go)) {
                walk(go, rules.others());
                for (int i = 0; i < fed.size(); i++) {
                    addKnown(nodeOfRow[fed.get(i)], sets[go]);
                }
            }
            if (hasAny(rules.withToken(), go)) {
                int leader = groups.leaderOf(go);
                if (!isGroupWalked[leader]) {
                    walk(leader, rules.withToken());
                    addGroup(leader);
                }
                addKnown(nodeOfGroup[leader], sets[go]);
            }
        }
    }

    /** A rule that starts with the goto's nonterminal needs no walk: the goto on its left-hand side is in the same state. */
    private void addKnownFromOwnState(int go, FrozenBits[] sets) {
        for (int item : automaton.kernel(automaton.gotoTarget(go))) {
            if (grammar.dot(item) == 1 && grammar.isRestNullable(item)) {
                int outer = automaton.gotoOn(automaton.gotoSource(go), grammar.lhs(grammar.rule(item)));
                if (outer >= 0 && !isStale(outer)) {
                    addKnown(nodeOfRow[go], sets[outer]);
                }
            }
        }
    }

    private boolean hasAny(Relation rules, int go) {
        return rules.successors(automaton.gotoSymbol(go)).length > 0;
    }

    /** Leaves in {@link #fed} the rows that the goto feeds through these rules. */
    private void walk(int go, Relation rules) {
        fed.clear();
        int source = automaton.gotoSource(go);
        for (int rule : rules.successors(automaton.gotoSymbol(go))) {
            rows.addRowsFedBy(source, grammar.firstItem(rule), fed);
        }
        budget.spend(1);
    }

    private void markFedStale() {
        for (int i = 0; i < fed.size(); i++) {
            markStale(fed.get(i));
        }
    }

    /** Its rules have just been walked. */
    private void addGroup(int leader) {
        isGroupWalked[leader] = true;
        if (!fed.isEmpty()) {
            nodeOfGroup[leader] = newNode();
            includeInStaleFed(nodeOfGroup[leader]);
        }
    }

    private void includeInStaleFed(int node) {
        for (int i = 0; i < fed.size(); i++) {
            addEdge(nodeOfRow[fed.get(i)], node);
        }
    }

    private void addEdge(int node, int included) {
        if (node != NO_NODE) {
            edges.add(node);
            edges.add(included);
        }
    }

    private void addKnown(int node, FrozenBits tokens) {
        if (node != NO_NODE) {
            known.set(node, known.get(node).union(tokens));
        }
    }

    /** A rule that ends with a token and never needs a lookahead, as most keywords' do, feeds none. */
    private BitSet rulesThatFeedAnyRow() {
        BitSet rules = new BitSet();
        for (int rule = 0; rule < grammar.ruleCount(); rule++) {
            int length = grammar.length(rule);
            if (length > 0 && grammar.isNonterminal(grammar.symbolAt(rule, length - 1))) {
                rules.set(rule);
            }
        }
        for (int state = 0; state < automaton.stateCount(); state++) {
            for (int row = rows.firstReduction(state); row < rows.firstReduction(state + 1); row++) {
                rules.set(automaton.reductions(state)[row - rows.firstReduction(state)]);
            }
        }
        return rules;
    }

    private BitSet rulesThatFeedStaleRows() {
        BitSet rules = new BitSet();
        boolean[] isStaleTarget = new boolean[automaton.stateCount()];
        for (int go = 0; go < automaton.gotoCount(); go++) {
            if (isStale(go)) {
                isStaleTarget[automaton.gotoTarget(go)] = true;
            }
        }
        for (int state = 0; state < automaton.stateCount(); state++) {
            if (isStaleTarget[state]) {
                addRulesThatMayEnd(state, rules);
            }
            for (int row = rows.firstReduction(state); row < rows.firstReduction(state + 1); row++) {
                if (isStale(row)) {
                    rules.set(automaton.reductions(state)[row - rows.firstReduction(state)]);
                }
            }
        }
        return rules;
    }

    /** Without those of {@link #addKnownFromOwnState}. */
    private void addRulesThatMayEnd(int state, BitSet rules) {
        for (int item : automaton.kernel(state)) {
            if (grammar.dot(item) > 1 && grammar.isRestNullable(item)) {
                rules.set(grammar.rule(item));
            }
        }
    }
}
