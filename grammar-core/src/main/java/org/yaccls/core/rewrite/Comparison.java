package org.yaccls.core.rewrite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.grammar.RuleName;

/**
 * The decisions of a table beside those of the table before a rewrite. A rule that the rewrite made stands for the old
 * rules of its left-hand side, so a conflict that was only copied is not taken for a new one.
 */
final class Comparison {
    private final ParseTable before;
    private final ParseTable after;
    private final List<RuleName> oldNames;
    private final List<RuleName> newNames;
    private final Set<RuleName> oldRules;
    private final Set<RuleName> newRules;
    private final Map<String, List<Cell>> oldCells = new HashMap<>();

    Comparison(ParseTable before, ParseTable after) {
        this.before = before;
        this.after = after;
        oldNames = RuleName.allOf(before.grammar());
        newNames = RuleName.allOf(after.grammar());
        oldRules = new HashSet<>(oldNames);
        newRules = new HashSet<>(newNames);
        distinctCells(before).forEach(cell -> oldCells.computeIfAbsent(
                        before.grammar().name(cell.token()), token -> new ArrayList<>())
                .add(cell));
    }

    /** What precedence does in a cell depends only on its token and actions, not on its state. */
    private static Collection<Cell> distinctCells(ParseTable table) {
        Map<List<?>, Cell> cells = new LinkedHashMap<>();
        for (int state = 0; state < table.automaton().stateCount(); state++) {
            if (table.number(state) >= 0) {
                table.cells(state).forEach(cell -> cells.putIfAbsent(List.of(cell.token(), cell.offered()), cell));
            }
        }
        return cells.values();
    }

    int removed() {
        return before.conflictCount() - after.conflictCount();
    }

    /** The old rules that the new grammar lacks. */
    IntStream goneRules() {
        return IntStream.range(0, oldNames.size()).filter(rule -> !newRules.contains(oldNames.get(rule)));
    }

    private boolean standsFor(Action now, Action then) {
        if (now.isShift() || then.isShift()) {
            return now.equals(then);
        }
        RuleName name = newNames.get(now.rule());
        RuleName old = oldNames.get(then.rule());
        // A mid-rule action that was given a name is an empty rule where it stood.
        boolean named = old.isAction() && !newRules.contains(old) && name.rhs().isEmpty();
        return name.equals(old)
                || (!oldRules.contains(name) && (named || name.lhs().equals(old.lhs())));
    }

    private boolean standFor(List<Action> now, List<Action> then) {
        return now.size() <= then.size()
                && now.stream().allMatch(one -> then.stream().anyMatch(old -> standsFor(one, old)));
    }

    private List<Cell> onTokenOf(Cell cell) {
        return oldCells.getOrDefault(after.grammar().name(cell.token()), List.of());
    }

    /** The conflicts that are new, or what is left of the given old ones. */
    List<Cell> unsolved(@Nullable ConflictGroup target) {
        List<Action> targeted =
                target == null ? List.of() : target.cells().get(0).actions();
        return after.conflicts().stream()
                .filter(cell -> onTokenOf(cell).stream()
                        .noneMatch(old -> !old.actions().equals(targeted) && standFor(cell.actions(), old.actions())))
                .toList();
    }

    /** How many conflicts the generator still counts among the group's own rules. */
    int left(ConflictGroup group) {
        List<Action> targeted = group.cells().get(0).actions();
        return after.conflicts().stream()
                .filter(cell -> cell.actions().size() == targeted.size() && standFor(cell.actions(), targeted))
                .mapToInt(cell -> cell.resolution().count())
                .sum();
    }

    /**
     * Whether precedence decides everything as it did. It may newly decide only conflicts that the first test allows,
     * and otherwise than the default only those that the second allows.
     */
    boolean keepsDecisions(Predicate<Cell> maySettle, Predicate<Cell> mayOverturn) {
        for (Cell cell : distinctCells(after)) {
            List<Cell> same = onTokenOf(cell).stream()
                    .filter(old -> isSame(cell.offered(), old.offered()))
                    .toList();
            boolean ruled = !cell.offered().equals(cell.actions());
            if (!same.isEmpty() || ruled) {
                if (same.isEmpty()
                        && onTokenOf(cell).stream().anyMatch(old -> shiftsForRival(cell, old) && maySettle.test(old))) {
                    continue;
                }
                Stream<Cell> counterparts = !same.isEmpty()
                        ? same.stream()
                        : onTokenOf(cell).stream().filter(old -> resembles(cell, old));
                if (counterparts.noneMatch(old -> agrees(cell, old, maySettle, mayOverturn))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether the cell is an old reduce/reduce conflict with one rule turned into a shift, and the same side wins. */
    private boolean shiftsForRival(Cell cell, Cell old) {
        List<Action> offered = cell.offered();
        return offered.size() == 2
                && offered.get(0).isShift()
                && !old.hasShift()
                && old.actions().size() == 2
                && !cell.resolution().isError()
                && standsFor(offered.get(1), old.actions().get(cell.hasShift() ? 1 : 0));
    }

    private boolean isSame(List<Action> now, List<Action> then) {
        return names(now, newNames).equals(names(then, oldNames));
    }

    private static List<RuleName> names(List<Action> actions, List<RuleName> rules) {
        return actions.stream()
                .map(action -> action.isShift() ? RuleName.SHIFT : rules.get(action.rule()))
                .toList();
    }

    /** Inlining can also move a decision out of a rule that is then gone. */
    private boolean resembles(Cell cell, Cell old) {
        return cell.offered().stream().allMatch(one -> old.offered().stream()
                .anyMatch(then -> standsFor(one, then)
                        || (!one.isShift()
                                && !then.isShift()
                                && !oldRules.contains(newNames.get(one.rule()))
                                && !newRules.contains(oldNames.get(then.rule())))));
    }

    private static boolean agrees(Cell cell, Cell old, Predicate<Cell> maySettle, Predicate<Cell> mayOverturn) {
        boolean sameWinner = cell.hasShift() == old.hasShift()
                && cell.resolution().isError() == old.resolution().isError();
        boolean settlesMore = cell.offered().size() - cell.actions().size()
                > old.offered().size() - old.actions().size();
        if (!old.resolution().isConflict() || !settlesMore) {
            return sameWinner;
        }
        return maySettle.test(old) && (sameWinner || mayOverturn.test(old));
    }
}
