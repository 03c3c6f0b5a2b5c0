package org.yaccls.core.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.FrozenBits;
import org.yaccls.core.support.IntKey;
import org.yaccls.core.support.IntList;

/**
 * Builds the LR(0) automaton (Knuth, "On the Translation of Languages from Left to Right").
 *
 * <p>A state is identified by its kernel. States are numbered breadth first, taking symbols in ascending order, which
 * gives Bison's numbers. After an edit, only the states that it touches are closed again; the others are taken from the
 * {@link EarlierStates}. The result is the same as that of a fresh build.
 */
final class Lr0Builder {
    /** No transition leads to the start state, so its number is free to mean this. */
    private static final int NOT_REACHED = Automaton.START_STATE;

    /** An edit seldom adds more than one state or goto for so many that there are. */
    private static final int GROWTH_DIVISOR = 16;

    private final Grammar grammar;
    private final @Nullable EarlierStates earlier;
    private final Closure closure;

    /** The id of an earlier state's kernel is that state's old number. */
    private final Kernels kernels;

    private final IntList kernelOfState;
    private final IntList firstPredecessor;
    private int[] stateOfKernel;

    private final List<int[]> reductions;
    private final Transitions transitions;

    /** By the result of {@link #openedNonterminals}. */
    private final Map<IntKey, ShiftRow> rowsByOpened = new HashMap<>();

    /** By the number of an earlier row. */
    private final @Nullable ShiftRow[] reusedRows;

    private long transitionsAndItems;

    Lr0Builder(Grammar grammar, @Nullable EarlierStates earlier) {
        this.grammar = grammar;
        this.earlier = earlier;
        closure = new Closure(grammar);
        int oldStates = earlier == null ? 0 : earlier.automaton().stateCount();
        int expectedStates = withRoomToGrow(oldStates);
        kernels = new Kernels(grammar.itemCount(), expectedStates);
        kernelOfState = new IntList(expectedStates);
        firstPredecessor = new IntList(expectedStates);
        reductions = new ArrayList<>(expectedStates);
        transitions = new Transitions(
                expectedStates,
                earlier == null ? 0 : withRoomToGrow(earlier.automaton().gotoCount()));
        for (int old = 0; earlier != null && old < oldStates; old++) {
            kernels.add(earlier.kernel(old));
        }
        stateOfKernel = new int[expectedStates + 1];
        reusedRows = new ShiftRow[earlier == null ? 1 : earlier.automaton().shiftRowCount()];
        reusedRows[ShiftRow.EMPTY.number()] = ShiftRow.EMPTY;
    }

    private static int withRoomToGrow(int count) {
        return count + count / GROWTH_DIVISOR;
    }

    Automaton build(Cancellation cancellation) {
        IntList startItems = new IntList();
        for (int rule : grammar.rulesOf(grammar.accept())) {
            startItems.add(grammar.firstItem(rule));
        }
        kernelOfState.add(kernels.idOf(startItems));
        firstPredecessor.add(Automaton.NO_STATE);
        for (int state = 0; state < kernelOfState.size(); state++) {
            int id = kernelOfState.get(state);
            if (earlier != null && earlier.isUntouched(id)) {
                reuse(earlier, id);
            } else {
                cancellation.check();
                close(kernels.get(id));
            }
            transitionsAndItems += kernels.get(id).length + transitions.countOfLastState();
            TooLargeException.check(kernelOfState.size(), transitionsAndItems);
        }
        return new Automaton(grammar, cores(), transitions);
    }

    private Automaton.Cores cores() {
        int[] numbers = new int[kernelOfState.size()];
        int[][] byState = new int[numbers.length][];
        for (int state = 0; state < numbers.length; state++) {
            numbers[state] = state;
            byState[state] = kernels.get(kernelOfState.get(state));
        }
        return new Automaton.Cores(numbers, byState, reductions.toArray(new int[0][]), firstPredecessor.toArray());
    }

    /** For each state of the result, the id of its kernel. */
    int[] kernelIds() {
        return kernelOfState.toArray();
    }

    private void close(int[] kernel) {
        IntKey opened = openedNonterminals(kernel);
        ShiftRow row = opened == null ? null : rowsByOpened.get(opened);
        if (row != null) {
            closure.closeWithoutShifts(kernel);
        } else {
            closure.close(kernel);
            FrozenBits tokens = closure.shiftedTokens();
            row = transitions.rowPool.intern(tokens, statesOf(closure.takeKernelsAfterTokens(kernels)));
        }
        if (opened != null) {
            rowsByOpened.put(opened, row);
        }
        reductions.add(closure.reductions());
        for (int id : closure.takeKernelsAfterNonterminals(kernels)) {
            transitions.addGoto(stateOf(id));
        }
        transitions.finishState(row);
    }

    /** The nonterminals after the dots, which decide what the state shifts. Null if a token stands there too. */
    private @Nullable IntKey openedNonterminals(int[] kernel) {
        IntList symbols = new IntList();
        for (int item : kernel) {
            int symbol = grammar.symbolAfterDot(item);
            if (grammar.isToken(symbol)) {
                return null;
            }
            if (symbol != Grammar.NO_SYMBOL) {
                symbols.add(symbol);
            }
        }
        return new IntKey(symbols.toSortedArray());
    }

    private void reuse(EarlierStates states, int old) {
        Automaton before = states.automaton();
        reductions.add(states.reductions(old));
        ShiftRow oldRow = before.shifts(old);
        ShiftRow row = reusedRows[oldRow.number()];
        if (row == null) {
            row = transitions.rowPool.addRenumbered(oldRow, states.tokensOf(oldRow), statesOf(oldRow.targets()));
            reusedRows[oldRow.number()] = row;
        }
        for (int go = before.firstGoto(old); go < before.firstGoto(old + 1); go++) {
            transitions.addGoto(stateOf(before.gotoTarget(go)));
        }
        transitions.finishState(row);
    }

    /** Shares the array as long as ids and numbers agree. They always do in a fresh build. */
    private int[] statesOf(int[] ids) {
        int same = 0;
        while (same < ids.length && stateOf(ids[same]) == ids[same]) {
            same++;
        }
        if (same == ids.length) {
            return ids;
        }
        int[] states = Arrays.copyOf(ids, ids.length);
        for (int i = same; i < ids.length; i++) {
            states[i] = stateOf(ids[i]);
        }
        return states;
    }

    private int stateOf(int id) {
        int state = id < stateOfKernel.length ? stateOfKernel[id] : NOT_REACHED;
        return state == NOT_REACHED ? newState(id) : state;
    }

    private int newState(int id) {
        if (id >= stateOfKernel.length) {
            stateOfKernel = Arrays.copyOf(stateOfKernel, 2 * id);
        }
        stateOfKernel[id] = kernelOfState.size();
        kernelOfState.add(id);
        // The state that is being worked on gets its row last.
        firstPredecessor.add(transitions.shiftRows.size());
        return stateOfKernel[id];
    }
}
