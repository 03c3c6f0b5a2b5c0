package org.yaccls.core.automaton;

import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Digraph;
import org.yaccls.core.support.FrozenBits;
import org.yaccls.core.support.Relation;

/** Read(p, A) for {@link Lookaheads}. It depends only on the state that the goto leads to, so it is kept by state. */
final class ReadSets {
    private ReadSets() {}

    /** DR is what the state shifts, and it reads each state that a nullable nonterminal leads to. */
    static FrozenBits[] byState(Automaton automaton) {
        Grammar grammar = automaton.grammar();
        FrozenBits[] read = FrozenBits.emptySets(automaton.stateCount());
        Relation.Builder reads = new Relation.Builder(automaton.stateCount());
        for (int state = 0; state < automaton.stateCount(); state++) {
            if (grammar.isNonterminal(automaton.accessingSymbol(state))) {
                read[state] = automaton.shifts(state).tokens();
                for (int go = automaton.firstGoto(state); go < automaton.firstGoto(state + 1); go++) {
                    if (grammar.isNullable(automaton.gotoSymbol(go))) {
                        reads.add(state, automaton.gotoTarget(go));
                    }
                }
            }
        }
        Digraph.close(reads.build(), read);
        return read;
    }
}
