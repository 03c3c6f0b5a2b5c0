package org.yaccls.core.run;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Cell;

/** Chooses among the actions of a conflict while a sentence is parsed. */
@FunctionalInterface
public interface Resolver {
    Resolver DEFAULT = (conflict, stack, position) -> null;

    /** One of the conflict's actions, or null to leave it to the generator's default. */
    @Nullable
    Action choose(Cell conflict, ParserStack stack, int position);

    /** For one parse: takes the actions with these indexes at its first conflicts, and decides as this does otherwise. */
    default Resolver after(List<Integer> choices) {
        Iterator<Integer> rest = choices.iterator();
        return (conflict, stack, position) -> {
            Integer index = rest.hasNext() ? rest.next() : null;
            return index != null && index >= 0 && index < conflict.actions().size()
                    ? conflict.actions().get(index)
                    : choose(conflict, stack, position);
        };
    }
}
