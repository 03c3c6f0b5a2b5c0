package org.yaccls.core.rewrite.proposal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.automaton.Resolution;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.grammar.RuleName;

/**
 * Compares the conflicts of the tables before and after a rewrite. Numbers change, so rules and tokens are matched by name.
 * A rule that the rewrite made stands for the old rule that it was made of, so that a conflict which was only copied is not
 * taken for a new one.
 */
public final class ConflictChange {
    private static final int NEW_RULE = -1;
    private static final int UNKNOWN = -2;

    private record Choice(int token, List<Action> actions) {}

    private final ParseTable before;
    private final ParseTable after;
    private final List<RuleName> oldNames;
    private final List<RuleName> newNames;
    private final Map<Integer, List<Cell>> oldCellsByToken = new HashMap<>();

    /** By new rule, the first old rule with its name, or {@link #NEW_RULE}. Filled as needed. */
    private final int[] oldNumbers;

    /** The same by old rule. Only a repeated alternative has the name of another. */
    private final int[] firstCopies;

    public ConflictChange(ParseTable before, ParseTable after) {
        this.before = before;
        this.after = after;
        oldNames = RuleName.allOf(before.grammar());
        newNames = RuleName.allOf(after.grammar());
        oldNumbers = new int[newNames.size()];
        firstCopies = new int[oldNames.size()];
        Arrays.fill(oldNumbers, UNKNOWN);
        Arrays.fill(firstCopies, UNKNOWN);
        for (Cell cell : before.distinctCells()) {
            oldCellsByToken
                    .computeIfAbsent(cell.token(), token -> new ArrayList<>())
                    .add(cell);
        }
    }

    /** By how much the generator's count of conflicts falls; negative if it rises. */
    public int removed() {
        return before.conflictCount() - after.conflictCount();
    }

    private boolean standsFor(Action now, Action old) {
        if (now.isShift() || old.isShift()) {
            return now.equals(old);
        }
        int unchanged = firstOldRule(now.rule(), newNames, oldNumbers);
        if (unchanged == NEW_RULE) {
            return isMadeOf(newNames.get(now.rule()), oldNames.get(old.rule()));
        }
        return unchanged == firstOldRule(old.rule(), oldNames, firstCopies);
    }

    private int firstOldRule(int rule, List<RuleName> names, int[] known) {
        if (known[rule] == UNKNOWN) {
            known[rule] = oldNames.indexOf(names.get(rule));
        }
        return known[rule];
    }

    /** Judges by the names alone whether a rule that the rewrite made takes the place of an old one. */
    private boolean isMadeOf(RuleName made, RuleName old) {
        // A mid-rule action that was given a name is an empty rule where it stood.
        boolean isNamedAction = old.isAction() && made.rhs().isEmpty();
        // A rule that was inlined at the end of others ends with each of them.
        boolean isInlined = !old.rhs().isEmpty() && endsWithSymbols(made, old.rhs());
        // A copy of the nonterminal e is named e_something.
        boolean isInCopy = made.rhs().equals(old.rhs()) && made.lhs().startsWith(old.lhs() + "_");
        return isInCopy || made.lhs().equals(old.lhs()) || ((isNamedAction || isInlined) && !newNames.contains(old));
    }

    private static boolean endsWithSymbols(RuleName rule, String symbols) {
        int start = rule.rhs().length() - symbols.length();
        return rule.rhs().endsWith(symbols) && (start == 0 || rule.rhs().charAt(start - 1) == ' ');
    }

    private boolean allStandFor(List<Action> newActions, List<Action> oldActions) {
        if (newActions.size() > oldActions.size()) {
            return false;
        }
        for (Action now : newActions) {
            if (!standsForAny(now, oldActions)) {
                return false;
            }
        }
        return true;
    }

    private boolean standsForAny(Action now, List<Action> oldActions) {
        for (Action old : oldActions) {
            if (standsFor(now, old)) {
                return true;
            }
        }
        return false;
    }

    /** The conflicts that stand for no choice of the old table. */
    public List<Cell> newConflicts() {
        return conflictsNotFrom((old, now) -> true);
    }

    /** The new conflicts, and what is left of those of an old group. */
    public List<Cell> newOrLeftOf(ConflictGroup group) {
        List<Action> actions = group.cells().get(0).actions();
        List<Integer> tokens = group.tokens();
        return conflictsNotFrom((old, now) -> !(old.actions().equals(actions) && tokens.contains(old.token())));
    }

    /** The conflicts that are new, and those between reductions that a shift used to win. */
    public List<Cell> uncovered() {
        return conflictsNotFrom((old, now) -> old.hasShift() == now.hasShift());
    }

    /** The new table's conflicts, except for those that stand for an old cell which passes the test. */
    private List<Cell> conflictsNotFrom(BiPredicate<Cell, Cell> test) {
        List<Cell> conflicts = new ArrayList<>();
        // The same choice recurs in many states.
        Map<Choice, Boolean> isFromOldCell = new HashMap<>();
        for (Cell now : after.conflicts()) {
            Choice choice = new Choice(now.token(), now.actions());
            Boolean isFromOld = isFromOldCell.get(choice);
            if (isFromOld == null) {
                isFromOld = standsForOldCell(now, test);
                isFromOldCell.put(choice, isFromOld);
            }
            if (!isFromOld) {
                conflicts.add(now);
            }
        }
        return conflicts;
    }

    private boolean standsForOldCell(Cell now, BiPredicate<Cell, Cell> test) {
        int token = before.grammar().symbolNamed(after.grammar().name(now.token()));
        for (Cell old : oldCellsByToken.getOrDefault(token, List.of())) {
            if (allStandFor(now.actions(), old.actions()) && test.test(old, now)) {
                return true;
            }
        }
        return false;
    }

    /** The new table's choices, settled or not, between shifting one of the old tokens and what stands for an old rule. */
    public List<Cell> shiftsAgainst(int oldRule, List<Integer> oldTokens) {
        Set<String> tokens = oldTokens.stream().map(before.grammar()::name).collect(Collectors.toSet());
        return after.distinctCells().stream()
                .filter(cell -> tokens.contains(after.grammar().name(cell.token())))
                .filter(cell ->
                        cell.offered().size() == 2 && cell.offered().get(0).isShift())
                .filter(cell -> standsFor(cell.offered().get(1), Action.reduce(oldRule)))
                .toList();
    }

    /** The ranks of the groups that have fewer conflicts among their own rules afterwards. */
    public Set<Integer> relieved(List<ConflictGroup> groups) {
        Map<List<Action>, Integer> countsAfter = new HashMap<>();
        after.conflicts()
                .forEach(cell ->
                        countsAfter.merge(cell.actions(), cell.resolution().count(), Integer::sum));
        return groups.stream()
                .filter(group -> conflictsLeftOf(group.cells().get(0).actions(), countsAfter) < group.count())
                .map(ConflictGroup::rank)
                .collect(Collectors.toSet());
    }

    private int conflictsLeftOf(List<Action> oldActions, Map<List<Action>, Integer> countsAfter) {
        int count = 0;
        for (Map.Entry<List<Action>, Integer> now : countsAfter.entrySet()) {
            if (now.getKey().size() == oldActions.size() && allStandFor(now.getKey(), oldActions)) {
                count += now.getValue();
            }
        }
        return count;
    }

    /** What the new table does at each of its choices, in an order that does not depend on the numbers of tokens. */
    public List<Resolution> decisions() {
        return after.distinctCells().stream()
                .sorted(Comparator.comparing((Cell cell) -> after.grammar().name(cell.token()))
                        .thenComparing(cell -> rulesOf(cell.offered()), Arrays::compare))
                .map(Cell::resolution)
                .toList();
    }

    private static int[] rulesOf(List<Action> actions) {
        int[] rules = new int[actions.size()];
        Arrays.setAll(rules, index -> actions.get(index).rule());
        return rules;
    }
}
