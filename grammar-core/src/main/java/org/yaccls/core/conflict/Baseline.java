package org.yaccls.core.conflict;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.grammar.SourceMap;

/** The conflicts that a grammar had when somebody last looked. The format is in docs/expected-conflicts.md. */
public record Baseline(List<CanonicalConflict> conflicts) {
    private static final int VERSION = 1;
    public static final String FIRST_LINE = "yaccls baseline " + VERSION;
    private static final Pattern HEADER = Pattern.compile("yaccls baseline (\\d{1,9})");
    private static final Pattern SYMBOL =
            Pattern.compile("'(?:[^'\\\\]|\\\\.){1,500}+'|\"(?:[^\"\\\\]|\\\\.){0,500}+\"|\\S+");
    private static final String DOT = "\t. ";

    /**
     * How a table's conflicts compare.
     *
     * @param gone the entries that no conflict answers to
     */
    public record Match(Set<Cell> known, List<CanonicalConflict> gone) {}

    public static Baseline of(ParseTable table, SourceMap source) {
        CanonicalConflict.Describer describer = new CanonicalConflict.Describer(table, source);
        return new Baseline(table.conflicts().stream().map(describer::of).toList());
    }

    /** Throws {@link IllegalArgumentException}, with the cause in words, if the text is no baseline. */
    public static Baseline parse(String text) {
        List<String> lines = text.lines().toList();
        Matcher header = HEADER.matcher(lines.isEmpty() ? "" : lines.get(0).strip());
        if (!header.matches()) {
            throw new IllegalArgumentException("the first line must be \"yaccls baseline " + VERSION + "\"");
        }
        if (Integer.parseInt(header.group(1)) != VERSION) {
            throw new IllegalArgumentException("version " + header.group(1) + " needs a newer yaccls");
        }
        List<CanonicalConflict> conflicts = new ArrayList<>();
        for (int line = 1; line < lines.size(); line++) {
            String[] fields = lines.get(line).stripTrailing().split("\t", -1);
            if (lines.get(line).isBlank() || lines.get(line).startsWith("#")) {
                continue;
            }
            if (fields.length != 3 || !fields[1].startsWith(". ")) {
                throw new IllegalArgumentException("line " + (line + 1)
                        + " needs three fields between tabs: symbols, a dot with the token, and actions");
            }
            conflicts.add(new CanonicalConflict(
                    SYMBOL.matcher(fields[0])
                            .results()
                            .map(symbol -> symbol.group())
                            .toList(),
                    fields[1].substring(2),
                    fields[2]));
        }
        return new Baseline(List.copyOf(conflicts));
    }

    public String print() {
        return conflicts.stream()
                .map(one -> String.join(" ", one.access()) + DOT + one.token() + "\t" + one.actions() + "\n")
                .sorted()
                .collect(Collectors.joining("", FIRST_LINE + "\n", ""));
    }

    /**
     * An entry stands for the conflict that its symbols lead to, even if a shorter way has opened since. Only if they
     * can no longer be read, because a rule on the way has changed, will any conflict with its token and actions do.
     */
    public Match match(ParseTable table, SourceMap source) {
        CanonicalConflict.Describer describer = new CanonicalConflict.Describer(table, source);
        Map<List<String>, List<Cell>> unmatched = new HashMap<>();
        table.conflicts().forEach(cell -> unmatched
                .computeIfAbsent(
                        List.of(describer.name(cell.token()), describer.actions(cell)), key -> new ArrayList<>())
                .add(cell));
        Map<String, List<Integer>> symbols = IntStream.range(0, table.grammar().symbolCount())
                .boxed()
                .collect(Collectors.groupingBy(describer::name));
        Match match = new Match(new HashSet<>(), new ArrayList<>());
        List<CanonicalConflict> astray = new ArrayList<>();
        for (CanonicalConflict entry : conflicts) {
            Set<Integer> states = follow(table.automaton(), entry.access(), symbols);
            if (states.isEmpty()) {
                astray.add(entry);
            } else {
                claim(entry, unmatched, cell -> states.contains(cell.state()), match);
            }
        }
        astray.forEach(entry -> claim(entry, unmatched, cell -> true, match));
        return match;
    }

    private static void claim(
            CanonicalConflict entry, Map<List<String>, List<Cell>> unmatched, Predicate<Cell> fits, Match match) {
        List<Cell> candidates = unmatched.getOrDefault(List.of(entry.token(), entry.actions()), new ArrayList<>());
        candidates.stream()
                .filter(fits)
                .findFirst()
                .ifPresentOrElse(
                        cell -> {
                            candidates.remove(cell);
                            match.known.add(cell);
                        },
                        () -> match.gone.add(entry));
    }

    /** There can be several states, since all mid-rule actions have one name. */
    private static Set<Integer> follow(Automaton automaton, List<String> access, Map<String, List<Integer>> symbols) {
        Set<Integer> states = Set.of(0);
        for (String name : access) {
            Set<Integer> next = new HashSet<>();
            for (int state : states) {
                symbols.getOrDefault(name, List.of()).forEach(symbol -> next.add(automaton.target(state, symbol)));
            }
            next.remove(-1);
            states = next;
        }
        return states;
    }
}
