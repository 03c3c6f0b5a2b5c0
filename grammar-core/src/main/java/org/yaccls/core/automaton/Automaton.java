package org.yaccls.core.automaton;

import java.util.Arrays;
import java.util.List;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.IntList;

/**
 * The states and transitions of an LR parser, before any conflict is resolved. It is the LR(0) automaton, or one whose
 * states are copies of LR(0) states, their <i>cores</i>. Callers must not change the arrays that it returns.
 *
 * <p>A <i>goto</i> is a transition on a nonterminal. Gotos are numbered, state by state, and a variable that holds such
 * a number is called {@code go}, since {@code goto} is a keyword.
 */
public final class Automaton {
    public static final int START_STATE = 0;

    /** What {@link #target} returns where there is no transition. */
    public static final int NO_STATE = -1;

    /** All that is the same in every copy of an LR(0) state, by state. */
    static final class Cores {
        final int[] numbers;
        final int[][] kernels;
        final int[][] reductions;

        /** In an LR(0) automaton, the state from which each was first reached; in any other, empty. */
        final int[] firstPredecessors;

        Cores(int[] numbers, int[][] kernels, int[][] reductions, int[] firstPredecessors) {
            this.numbers = numbers;
            this.kernels = kernels;
            this.reductions = reductions;
            this.firstPredecessors = firstPredecessors;
        }
    }

    private final Grammar grammar;
    private final int tokenCount;
    private final Cores cores;
    private final int[][] kernels;
    private final int[][] reductions;
    private final ShiftRow[] shifts;
    private final int shiftRowCount;
    private final int[] accessingSymbol;
    private final int[] firstGoto;
    private final int[] gotoSource;
    private final int[] gotoTarget;
    private final int[] gotoSymbol;
    private final Predecessors predecessors = new Predecessors(this);

    Automaton(Grammar grammar, Cores cores, Transitions transitions) {
        this.grammar = grammar;
        this.cores = cores;
        tokenCount = grammar.tokenCount();
        kernels = cores.kernels;
        reductions = cores.reductions;
        shifts = transitions.shiftRows.toArray(new ShiftRow[0]);
        shiftRowCount = transitions.rowPool.count();
        firstGoto = transitions.firstGoto.toArray();
        gotoTarget = transitions.gotoTargets.toArray();
        accessingSymbol = new int[kernels.length];
        accessingSymbol[START_STATE] = Grammar.NO_SYMBOL;
        for (int state = START_STATE + 1; state < kernels.length; state++) {
            accessingSymbol[state] = grammar.symbolAfterDot(kernels[state][0] - 1);
        }
        gotoSource = new int[gotoTarget.length];
        gotoSymbol = new int[gotoTarget.length];
        for (int state = 0; state < kernels.length; state++) {
            for (int go = firstGoto[state]; go < firstGoto[state + 1]; go++) {
                gotoSource[go] = state;
                gotoSymbol[go] = accessingSymbol[gotoTarget[go]];
            }
        }
    }

    /**
     * An automaton whose states are copies of this one's.
     *
     * @param originals by new state, the state that it is a copy of
     * @param targets by new state, as {@link #targets} lists them
     */
    Automaton withCopies(int[] originals, int[][] targets) {
        Cores copied = new Cores(
                Arrays.stream(originals).map(this::core).toArray(),
                Arrays.stream(originals).mapToObj(this::kernel).toArray(int[][]::new),
                Arrays.stream(originals).mapToObj(this::reductions).toArray(int[][]::new),
                new int[0]);
        Transitions transitions = new Transitions(originals.length, gotoCount());
        for (int state = 0; state < originals.length; state++) {
            int shiftCount = shiftCount(originals[state]);
            for (int index = shiftCount; index < targets[state].length; index++) {
                transitions.addGoto(targets[state][index]);
            }
            transitions.finishState(transitions.rowPool.intern(
                    shifts[originals[state]].tokens(), Arrays.copyOf(targets[state], shiftCount)));
        }
        return new Automaton(grammar, copied, transitions);
    }

    static Automaton lr0(Grammar grammar, Cancellation cancellation) {
        return new Lr0Builder(grammar, null).build(cancellation);
    }

    public Grammar grammar() {
        return grammar;
    }

    public int stateCount() {
        return kernels.length;
    }

    /** The LR(0) state that this state is a copy of. */
    public int core(int state) {
        return cores.numbers[state];
    }

    /** Whether it is an LR(0) automaton, in which {@link #firstPredecessor} is known. */
    boolean isLr0() {
        return cores.firstPredecessors.length > 0;
    }

    /** The state from which a search from the start first reaches it. */
    int firstPredecessor(int state) {
        return cores.firstPredecessors[state];
    }

    /** The symbol of every transition into the state; the start state has none. */
    public int accessingSymbol(int state) {
        return accessingSymbol[state];
    }

    /** The items whose dot is past the start, or the start items; ascending. */
    public int[] kernel(int state) {
        return kernels[state];
    }

    /** The position of an item in the kernel; negative if it is not there. */
    public int kernelIndex(int state, int item) {
        return Arrays.binarySearch(kernel(state), item);
    }

    /** The rules that are complete in the state; ascending. */
    public int[] reductions(int state) {
        return reductions[state];
    }

    /**
     * The states that follow, by ascending symbol, in a new array. The first {@link #shiftCount} are reached on tokens. For
     * a pass over all states, {@link #shifts} and the gotos are quicker.
     */
    public int[] targets(int state) {
        int[] targets = Arrays.copyOf(shifts[state].targets(), transitionCount(state));
        System.arraycopy(gotoTarget, firstGoto[state], targets, shiftCount(state), targets.length - shiftCount(state));
        return targets;
    }

    /** One of the {@link #targets}. */
    public int targetAt(int state, int index) {
        int[] shifted = shifts[state].targets();
        return index < shifted.length ? shifted[index] : gotoTarget[firstGoto[state] + index - shifted.length];
    }

    public int transitionCount(int state) {
        return shiftCount(state) + firstGoto[state + 1] - firstGoto[state];
    }

    public ShiftRow shifts(int state) {
        return shifts[state];
    }

    public int shiftRowCount() {
        return shiftRowCount;
    }

    public int shiftCount(int state) {
        return shifts[state].targets().length;
    }

    /** Whether the parser needs a lookahead token to choose its action. */
    public boolean isInconsistent(int state) {
        int count = reductions[state].length;
        return count > 1 || (count == 1 && shiftCount(state) > 0);
    }

    /** Whether the state completes a start rule, so that the parse is over. */
    public boolean accepts(int state) {
        // Start rules have the lowest numbers.
        int[] complete = reductions(state);
        return complete.length > 0 && grammar.lhs(complete[0]) == grammar.accept();
    }

    /** The state after the symbol, or {@link #NO_STATE}. */
    public int target(int state, int symbol) {
        if (symbol < tokenCount) {
            return shifts[state].target(symbol);
        }
        int go = gotoOn(state, symbol);
        return go < 0 ? NO_STATE : gotoTarget[go];
    }

    /** The items of the state that have the symbol after their dot. The transition must exist. */
    public List<Integer> itemsBefore(int state, int symbol) {
        return Arrays.stream(kernel(target(state, symbol)))
                .mapToObj(item -> item - 1)
                .toList();
    }

    /** Ascending. */
    public int[] predecessors(int state) {
        return predecessors.of(state);
    }

    public int gotoCount() {
        return gotoSource.length;
    }

    /** The gotos of a state run from here up to the first of the next state. */
    public int firstGoto(int state) {
        return firstGoto[state];
    }

    /** Negative if there is no such goto. */
    public int gotoOn(int state, int nonterminal) {
        int low = firstGoto[state];
        int high = firstGoto[state + 1] - 1;
        // This is the innermost loop of most searches, and the library's checks its range at each call.
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int symbol = gotoSymbol[middle];
            if (symbol == nonterminal) {
                return middle;
            }
            if (symbol < nonterminal) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -1;
    }

    public int gotoSource(int go) {
        return gotoSource[go];
    }

    public int gotoTarget(int go) {
        return gotoTarget[go];
    }

    int gotoSymbol(int go) {
        return gotoSymbol[go];
    }

    /**
     * The states from which exactly this many transitions lead to the state, ascending. With the length of a rule, they
     * are the states that reducing it can uncover.
     */
    public int[] origins(int state, int distance) {
        int[] layer = {state};
        for (int i = 0; i < distance; i++) {
            if (layer.length == 1) {
                layer = predecessors(layer[0]);
                continue;
            }
            // States at one distance below a state share their accessing symbol, so no two share a predecessor.
            IntList below = new IntList();
            for (int member : layer) {
                for (int predecessor : predecessors(member)) {
                    below.add(predecessor);
                }
            }
            layer = below.toSortedArray();
        }
        return layer;
    }
}
