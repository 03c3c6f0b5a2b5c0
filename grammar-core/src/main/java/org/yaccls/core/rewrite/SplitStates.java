package org.yaccls.core.rewrite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.edit.Source;
import org.yaccls.core.explain.Demonstration;
import org.yaccls.core.explain.LeftContext;
import org.yaccls.core.grammar.Derivation;
import org.yaccls.core.grammar.Grammar;

/**
 * Adds rules that no input matches, so that LALR keeps apart the states that it merged (Roskind, 3.2.4). A rule that
 * spells the stack from some nonterminal down to the conflict puts an item of its own into every state on the way,
 * wherever that nonterminal is expected. So it separates those contexts from all others, and either side may be the
 * one to mark.
 *
 * <pre>
 * s: '(' x | '(' y ')' | x ')' | y ;   →   s: '(' x | '(' y ')' | x ')' | y | N NEVER ;
 * x: N ;  y: N ;
 * </pre>
 */
final class SplitStates {
    private static final int MAX_CONTEXTS = 60;
    private static final int MAX_RULES = 4;
    private static final int MAX_PROPOSALS = 4;

    /** A rule to add, without its last token. */
    private record Marker(int lhs, List<Integer> symbols) {}

    /** A whole stack, and what an LR(1) parser does on it. */
    private record Context(List<Integer> stack, Action action) {}

    private final Task task;
    private final Set<Marker> markers = new LinkedHashSet<>();

    /** The contexts that must end up in different states. */
    private final List<List<Context>> pairs = new ArrayList<>();

    private SplitStates(Task task) {
        this.task = task;
    }

    /** Ways to the same end, fewest and shortest rules first. */
    static List<Proposal> propose(Task task, List<Cell> cells) {
        SplitStates split = new SplitStates(task);
        cells.forEach(split::addContexts);
        List<Marker> candidates = split.markers.stream()
                .filter(marker -> split.pairs.stream().anyMatch(pair -> split.separates(marker, pair)))
                .sorted(Comparator.comparingInt(marker -> marker.symbols.size()))
                .toList();
        return candidates.stream()
                .limit(64)
                .map(first -> split.cover(first, candidates))
                .filter(cover -> !cover.isEmpty())
                .distinct()
                .sorted(Comparator.comparingInt(Set::size))
                .limit(MAX_PROPOSALS)
                .map(split::proposal)
                .toList();
    }

    private void addContexts(Cell cell) {
        List<Context> contexts = new ArrayList<>();
        for (LeftContext leaf :
                task.explainer.contextTree(cell, task.cancellation).contexts()) {
            if (contexts.size() < MAX_CONTEXTS) {
                Demonstration demonstration = task.explainer.demonstration(cell, leaf);
                Context context =
                        new Context(demonstration.stack(), leaf.valid().get(0));
                contexts.stream()
                        .filter(other -> !other.action.equals(context.action))
                        .forEach(other -> pairs.add(List.of(context, other)));
                contexts.add(context);
                addMarkers(demonstration);
            }
        }
    }

    /** One for each node above the conflict: its symbol, and the part of the stack that it covers. */
    private void addMarkers(Demonstration demonstration) {
        List<Integer> symbols = demonstration.stack().stream()
                .skip(1)
                .map(task.table.automaton()::accessingSymbol)
                .toList();
        Deque<Marker> innermostFirst = new ArrayDeque<>();
        int height = 0;
        for (Derivation node = demonstration.derivation(); !node.isLeaf() && height < symbols.size(); ) {
            List<Integer> covered = symbols.subList(height, symbols.size());
            if (node.symbol() != task.grammar.accept() && covered.stream().noneMatch(task.grammar::isMidRuleAction)) {
                innermostFirst.push(new Marker(node.symbol(), covered));
            }
            if (node.isMarked()) {
                break;
            }
            int child = 0;
            while (!node.children().get(child).holdsMark()) {
                child++;
            }
            height += child;
            node = node.children().get(child);
        }
        markers.addAll(innermostFirst);
    }

    private boolean separates(Marker marker, List<Context> pair) {
        return marks(marker, pair.get(0).stack) != marks(marker, pair.get(1).stack);
    }

    private boolean marks(Marker marker, List<Integer> stack) {
        Automaton automaton = task.table.automaton();
        int base = stack.size() - 1 - marker.symbols.size();
        return base >= 0
                && automaton.target(stack.get(base), marker.lhs) >= 0
                && IntStream.range(0, marker.symbols.size())
                        .allMatch(i -> automaton.accessingSymbol(stack.get(base + 1 + i)) == marker.symbols.get(i));
    }

    /** Greedy set cover, from a given first choice. Empty if it takes too many rules. */
    private Set<Marker> cover(Marker first, List<Marker> candidates) {
        Set<Marker> chosen = new LinkedHashSet<>();
        List<List<Context>> open = new ArrayList<>(pairs);
        for (Marker next = first; chosen.size() < MAX_RULES && chosen.add(next); ) {
            task.cancellation.check();
            Marker added = next;
            open.removeIf(pair -> separates(added, pair));
            if (open.isEmpty()) {
                return chosen;
            }
            next = Collections.min(candidates, Comparator.comparingLong(marker -> -open.stream()
                    .filter(pair -> separates(marker, pair))
                    .count()));
        }
        return Set.of();
    }

    private Proposal proposal(Set<Marker> chosen) {
        Grammar grammar = task.grammar;
        String owners = chosen.stream()
                .map(marker -> grammar.name(marker.lhs))
                .distinct()
                .collect(Collectors.joining(", "));
        String title = "Keep the merged states apart with "
                + (chosen.size() == 1 ? "a never-used rule" : chosen.size() + " never-used rules") + " for " + owners;
        return new Proposal(Rewrite.Kind.SPLIT, title, changes -> {
            Source source = changes.source();
            String never = source.freshName("NEVER", List.of());
            changes.declareLastToken(never, "/* No lexer returns this token. */");
            for (Marker marker : chosen) {
                int[] rules = grammar.rulesOf(marker.lhs);
                String symbols = marker.symbols.stream()
                        .map(symbol -> symbol == Grammar.END
                                ? DeclarePrecedence.spelling(source, symbol)
                                : grammar.name(symbol))
                        .collect(Collectors.joining(" "));
                String action = source.map().symbol(marker.lhs).type() == null ? "" : " {}";
                changes.addAfter(
                        source.alternative(rules[rules.length - 1]),
                        symbols + " " + never + action
                                + " /* Never matches: it keeps LALR from merging two states. */");
            }
        });
    }
}
