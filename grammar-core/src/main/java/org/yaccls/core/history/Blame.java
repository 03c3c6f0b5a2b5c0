package org.yaccls.core.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.history.StableNames.Alternative;
import org.yaccls.core.history.StableNames.Conflict;

/**
 * Finds, for one edit, the alternative that brought each conflict which the grammar did not have at first.
 *
 * <p>A conflict that appears together with an alternative is due to it, even if the alternative only brings a token or
 * makes something empty. From then on the conflict stays with that alternative. A conflict that appears in another way,
 * as when a precedence is deleted, is due to a new alternative only if that takes a direct part in it.
 */
final class Blame {
    /**
     * What the next edit needs to know of this one.
     *
     * @param culprits one for each new cell with the name. A conflict that is gone keeps them, as an undo may restore it
     * @param unexplained the new conflicts that no alternative has brought
     */
    record Memory(Map<Conflict, List<Alternative>> culprits, Set<Conflict> unexplained) {
        static final Memory EMPTY = new Memory(Map.of(), Set.of());
    }

    private final Opening opening;
    private final StableNames names;
    private final Involvement involvement;

    private final EditedRules rules;
    private final Set<Conflict> unexplainedBefore;
    private final Memory memory = new Memory(new HashMap<>(), new HashSet<>());
    private final Map<Cell, Integer> culprits = new HashMap<>();

    Blame(ParseTable table, Opening opening, EditedRules rules, StableNames names, Memory earlier) {
        this.opening = opening;
        this.names = names;
        this.involvement = new Involvement(table, names);
        this.rules = rules;
        this.unexplainedBefore = earlier.unexplained();
        earlier.culprits().forEach(this::rememberThoseStillThere);
    }

    private void rememberThoseStillThere(Conflict conflict, List<Alternative> alternatives) {
        for (Alternative alternative : alternatives) {
            if (names.ruleNumbers().containsKey(alternative)) {
                remember(conflict, alternative);
            }
        }
    }

    private void remember(Conflict conflict, Alternative culprit) {
        memory.culprits().computeIfAbsent(conflict, key -> new ArrayList<>()).add(culprit);
    }

    /** The rule that brought each cell; the other cells are left out. Call it once. */
    Map<Cell, Integer> findCulprits() {
        names.conflicts().forEach((conflict, cells) -> {
            int oldCount = opening.conflicts().getOrDefault(conflict, 0);
            if (cells.size() > oldCount) {
                blame(conflict, cells.subList(oldCount, cells.size()));
            }
        });
        return culprits;
    }

    /** Complete once the culprits have been found. */
    Memory memory() {
        return memory;
    }

    private void blame(Conflict conflict, List<Cell> newCells) {
        List<Alternative> remembered = List.copyOf(memory.culprits().getOrDefault(conflict, List.of()));
        for (int i = 0; i < newCells.size(); i++) {
            Cell cell = newCells.get(i);
            if (i < remembered.size()) {
                culprits.put(cell, names.ruleNumbers().get(remembered.get(i)));
                continue;
            }
            Optional<Integer> culprit = culprit(conflict, cell);
            if (culprit.isPresent()) {
                culprits.put(cell, culprit.get());
                remember(conflict, names.rule(culprit.get()).alternative());
            } else {
                memory.unexplained().add(conflict);
            }
        }
    }

    private Optional<Integer> culprit(Conflict conflict, Cell cell) {
        if (rules.settlesConflictsAsBefore && !rules.justAdded.isEmpty() && !unexplainedBefore.contains(conflict)) {
            return Optional.of(involvement.closest(rules.justAdded, cell));
        }
        return involvement.directlyInvolved(rules.added, cell);
    }
}
