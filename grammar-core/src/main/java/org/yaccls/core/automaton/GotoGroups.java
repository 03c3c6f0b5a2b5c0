package org.yaccls.core.automaton;

/**
 * Groups the gotos on one nonterminal whose states share a {@link ShiftRow}. A rule that starts with a token leads through
 * the same states from each of them, so it has to be walked only once for a group.
 */
final class GotoGroups {
    private final Automaton automaton;
    private final int[] stateOfRow;

    GotoGroups(Automaton automaton) {
        this.automaton = automaton;
        stateOfRow = new int[automaton.shiftRowCount()];
        for (int state = 0; state < automaton.stateCount(); state++) {
            stateOfRow[automaton.shifts(state).number()] = state;
        }
    }

    /**
     * The goto that stands for the group. The nonterminal must have a rule that starts with a token: the state after that
     * token then shows that every state with the row has such a goto.
     */
    int leaderOf(int go) {
        int source = automaton.gotoSource(go);
        int leader = stateOfRow[automaton.shifts(source).number()];
        return leader == source ? go : automaton.gotoOn(leader, automaton.gotoSymbol(go));
    }
}
