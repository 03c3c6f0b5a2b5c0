package org.yaccls.core.history;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.history.StableNames.Conflict;
import org.yaccls.core.support.Lazy;

/**
 * How the conflicts of a grammar relate to those of its earlier versions. Versions are compared by their rules, not by
 * the keys that were pressed, so an alternative that is moved, or deleted and restored, is not new.
 */
public final class EditHistory {
    /** An edit that adds more alternatives than this, and most of the grammar's, has put another grammar in its place. */
    private static final int MANY_ALTERNATIVES = 10;

    /** What depends on the tables alone. It is found at the first edit that needs it, so opening a file costs nothing. */
    private record Comparison(Opening opening, StableNames names, Blame.Memory memory) {}

    private final Model model;
    private final Supplier<Comparison> comparison;
    private final Map<Cell, Integer> culprits;
    private final List<NewConflicts> newConflicts;

    /** While a count such as {@code %expect} is wrong: how many cells of each name it accepted when it was last right. */
    private final Map<Conflict, Integer> lastCounted;

    private final Set<Cell> lastCountedCells = new HashSet<>();

    private EditHistory(
            Model model,
            Supplier<Comparison> comparison,
            Map<Cell, Integer> culprits,
            List<NewConflicts> newConflicts,
            Map<Conflict, Integer> lastCounted) {
        this.model = model;
        this.comparison = comparison;
        this.culprits = culprits;
        this.newConflicts = newConflicts;
        this.lastCounted = lastCounted;
        lastCounted.forEach(
                (conflict, count) -> comparison.get().names().conflicts().getOrDefault(conflict, List.of()).stream()
                        .limit(count)
                        .forEach(lastCountedCells::add));
    }

    /** A history in which nothing is new yet. */
    public static EditHistory startingAt(Model model) {
        Supplier<Comparison> comparison = Lazy.of(() -> {
            StableNames names = StableNames.of(model);
            return new Comparison(Opening.of(model.table(), names), names, Blame.Memory.EMPTY);
        });
        return new EditHistory(model, comparison, Map.of(), List.of(), Map.of());
    }

    public EditedRules compare(SourceMap edited) {
        Comparison before = comparison.get();
        return new EditedRules(before.opening(), before.names(), edited);
    }

    /** The supplier gives what {@link #compare} finds for the model. It is asked only if the table has changed. */
    public EditHistory after(Model edited, Supplier<EditedRules> editedRules) {
        if (edited.table().equals(model.table())) {
            return new EditHistory(edited, comparison, culprits, newConflicts, lastCountedFor(edited));
        }
        Comparison before = comparison.get();
        EditedRules rules = editedRules.get();
        StableNames names = rules.names.with(edited.groups());
        int added = rules.justAdded.size();
        if (added > MANY_ALTERNATIVES && added > names.ruleNumbers().size() / 2) {
            return startingAt(edited);
        }
        Blame blame = new Blame(edited.table(), before.opening(), rules, names, before.memory());
        Map<Cell, Integer> found = blame.findCulprits();
        Comparison now = new Comparison(before.opening(), names, blame.memory());
        return new EditHistory(edited, () -> now, found, byCulprit(edited, now, found), lastCountedFor(edited));
    }

    private Map<Conflict, Integer> lastCountedFor(Model edited) {
        if (!edited.acceptance().hasMismatch()) {
            return Map.of();
        }
        if (model.acceptance().hasMismatch()) {
            return lastCounted;
        }
        Set<Cell> accepted = new HashSet<>();
        model.groups().stream().filter(model.acceptance()::isAccepted).forEach(group -> accepted.addAll(group.cells()));
        Map<Conflict, Integer> counts = new HashMap<>();
        comparison.get().names().conflicts().forEach((conflict, cells) -> {
            if (accepted.containsAll(cells)) {
                counts.put(conflict, cells.size());
            }
        });
        return counts;
    }

    private static List<NewConflicts> byCulprit(Model model, Comparison comparison, Map<Cell, Integer> culprits) {
        Map<Integer, List<ConflictGroup>> groupsByCulprit = new TreeMap<>();
        for (ConflictGroup group : model.groups()) {
            Map<Integer, List<Cell>> cellsByCulprit = new HashMap<>();
            for (Cell cell : group.cells()) {
                Integer culprit = culprits.get(cell);
                if (culprit != null) {
                    cellsByCulprit
                            .computeIfAbsent(culprit, key -> new ArrayList<>())
                            .add(cell);
                }
            }
            cellsByCulprit.forEach((culprit, cells) -> groupsByCulprit
                    .computeIfAbsent(culprit, key -> new ArrayList<>())
                    .add(group.withCells(cells)));
        }
        List<NewConflicts> all = new ArrayList<>();
        groupsByCulprit.forEach((rule, groups) -> all.add(new NewConflicts(
                rule,
                mostTellingFirst(model, comparison, rule, groups),
                unusedRules(model, comparison, rule, groups))));
        return List.copyOf(all);
    }

    /** Those in which the rule itself takes part, and then those with few actions, are the easiest to recognise. */
    private static List<ConflictGroup> mostTellingFirst(
            Model model, Comparison comparison, int rule, List<ConflictGroup> groups) {
        Involvement involvement = new Involvement(model.table(), comparison.names());
        Comparator<ConflictGroup> directFirst = Comparator.comparing(group -> involvement
                .directlyInvolved(List.of(rule), group.cells().get(0))
                .isEmpty());
        return groups.stream()
                .sorted(directFirst.thenComparing(
                        group -> group.cells().get(0).actions().size()))
                .toList();
    }

    private static List<Integer> unusedRules(
            Model model, Comparison comparison, int culprit, List<ConflictGroup> groups) {
        BitSet reduced = model.table().reducedRules();
        return groups.stream()
                .flatMap(group -> group.rules().stream())
                .filter(rule -> rule != culprit && !reduced.get(rule))
                .filter(rule -> !comparison
                        .opening()
                        .unusedRules()
                        .contains(comparison.names().rule(rule)))
                .distinct()
                .toList();
    }

    /** One for each edited alternative that has brought conflicts, in the order of the rules. */
    public List<NewConflicts> newConflicts() {
        return newConflicts;
    }

    /** The edited alternative that brought the conflict, if one did. */
    public OptionalInt culprit(Cell cell) {
        Integer rule = culprits.get(cell);
        return rule == null ? OptionalInt.empty() : OptionalInt.of(rule);
    }

    /** Whether a count such as {@code %expect} is wrong now, but accepted this conflict when it was last right. */
    public boolean wasCounted(Cell cell) {
        return lastCountedCells.contains(cell);
    }
}
