package org.yaccls.core.explain.merging;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.Contributions;
import org.yaccls.core.automaton.KernelFlow;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.Digraph;
import org.yaccls.core.support.FrozenBits;
import org.yaccls.core.support.IntList;
import org.yaccls.core.support.Numbering;
import org.yaccls.core.support.Relation;

/**
 * Roskind's context tree for one cell (section 3.2.2): the stacks below its state, followed down until it is known
 * which actions are valid on them. Those actions are the <i>outcome</i> of a leaf.
 *
 * <pre>
 * s: 'a' x ';' | 'a' y '.' | 'b' x '.' | 'b' y ';' ;    x: 'n' ;    y: 'n' ;
 * </pre>
 *
 * <p>After {@code 'n'}, with {@code ';'} next, the tree has two leaves: above {@code 'a'} only {@code x} is valid, and
 * above {@code 'b'} only {@code y}.
 *
 * <p>Recursion makes the tree infinite, so it is built as a graph in which the same state with the same open conditions
 * is one node, and each node is shown by its shortest path.
 */
public final class ContextTree {
    private static final int MAX_NODES = 30_000;
    private static final int ROOT = 0;
    private static final int NO_PARENT = -1;

    private record ContextNode(int state, Contributions contributions) {}

    private final Numbering<ContextNode> nodes = new Numbering<>();

    /** For each node, the one before it on its shortest path from the root. */
    private final IntList parent = new IntList();

    private final Numbering<List<Action>> outcomes = new Numbering<>();
    private final List<Action> actions;

    /** For each node, the outcomes of the leaves below it. */
    private final FrozenBits[] outcomesBelow;

    private final boolean complete;

    ContextTree(ParseTable table, KernelFlow flow, Cell cell, List<Action> actions, Cancellation cancellation) {
        this.actions = actions;
        List<int[]> childrenOfNode = new ArrayList<>();
        Map<Integer, Integer> outcomeOfLeaf = new HashMap<>();
        nodes.number(new ContextNode(cell.state(), flow.atCell(cell, actions)));
        parent.add(NO_PARENT);
        // Breadth first: the loop reaches the nodes that it adds.
        for (int node = ROOT; node < nodes.size(); node++) {
            cancellation.check();
            Contributions contributions = nodes.get(node).contributions;
            IntList children = new IntList();
            if (contributions.isSettled()) {
                outcomeOfLeaf.put(node, outcomes.number(contributions.certain()));
            } else if (nodes.size() < MAX_NODES) {
                addChildren(node, table, flow, children);
            }
            childrenOfNode.add(children.toArray());
        }
        complete = nodes.size() < MAX_NODES;
        outcomesBelow = FrozenBits.emptySets(nodes.size());
        outcomeOfLeaf.forEach((leaf, outcome) -> outcomesBelow[leaf] = FrozenBits.only(outcome));
        Digraph.close(new Relation(childrenOfNode.toArray(int[][]::new)), outcomesBelow);
    }

    /** One child for each state that can lie below the node's on the stack. */
    private void addChildren(int node, ParseTable table, KernelFlow flow, IntList children) {
        int state = nodes.get(node).state;
        Contributions contributions = nodes.get(node).contributions;
        boolean keepsUnreachable = table.specification().options().keepUnreachableStates();
        for (int below : table.automaton().predecessors(state)) {
            if (keepsUnreachable || (table.isReachable(below) && table.isEnabled(below, state))) {
                int child = nodes.number(new ContextNode(below, flow.atPredecessor(contributions, state, below)));
                children.add(child);
                boolean isNew = child == parent.size();
                if (isNew) {
                    parent.add(node);
                }
            }
        }
    }

    /** False if the tree was cut at its size limit. */
    public boolean isComplete() {
        return complete;
    }

    /** The sets of actions that are valid together in some context. */
    public Stream<List<Action>> outcomes() {
        return IntStream.range(0, outcomes.size()).mapToObj(outcomes::get).filter(valid -> !valid.isEmpty());
    }

    /** The leaves at which some action is valid. */
    public List<LeftContext> contexts() {
        return leaves(this::isSettled);
    }

    /**
     * The pruned tree (section 3.2.3): the contexts that rule out some action. A branch whose leaves all agree is cut
     * back to its root.
     */
    public List<LeftContext> decidingContexts() {
        return leaves(this::isLeafOfPrunedTree).stream()
                .filter(context -> context.valid().size() < actions.size())
                .toList();
    }

    private boolean isLeafOfPrunedTree(int node) {
        return hasOneOutcome(node) && (node == ROOT || !hasOneOutcome(parent.get(node)));
    }

    /** In a tree that was cut, a missing leaf might disagree, so only leaves are sure to have one outcome. */
    private boolean hasOneOutcome(int node) {
        return complete ? outcomesBelow[node].cardinality() == 1 : isSettled(node);
    }

    private boolean isSettled(int node) {
        return nodes.get(node).contributions.isSettled();
    }

    /** The chosen nodes must have one outcome each. */
    private List<LeftContext> leaves(IntPredicate isLeaf) {
        List<LeftContext> contexts = new ArrayList<>();
        for (int node = ROOT; node < nodes.size(); node++) {
            if (isLeaf.test(node)) {
                List<Action> valid = outcomes.get(outcomesBelow[node].nextSetBit(0));
                if (!valid.isEmpty()) {
                    contexts.add(new LeftContext(statesFromRootTo(node), valid));
                }
            }
        }
        return contexts;
    }

    private List<Integer> statesFromRootTo(int node) {
        Deque<Integer> states = new ArrayDeque<>();
        for (int at = node; at != NO_PARENT; at = parent.get(at)) {
            states.push(nodes.get(at).state);
        }
        return List.copyOf(states);
    }
}
