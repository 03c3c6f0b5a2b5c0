package org.yaccls.core.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.generator.Associativity;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.support.IntKey;
import org.yaccls.core.syntax.definition.Definition;

/** The rules and conflicts of one version of a grammar, under names that mean the same in every other version. */
final class StableNames {
    private static final int NONE = -1;

    /**
     * An alternative, wherever it stands and whatever its final action is.
     *
     * @param symbols the ids of its left-hand side and its symbols
     * @param prec the id of the token that its {@code %prec} names
     * @param copy how many equal alternatives come before it
     */
    record Alternative(IntKey symbols, int prec, int copy) {
        // Written out, as the methods that Java makes for a record are slow under its quick compiler.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Alternative that
                    && prec == that.prec
                    && copy == that.copy
                    && symbols.equals(that.symbols);
        }

        @Override
        public int hashCode() {
            return symbols.hashCode() + copy;
        }
    }

    /** An alternative, or the mid-rule action at a position in it. */
    record Rule(Alternative alternative, int actionPosition) {}

    /** A conflict, in whichever state. Several cells can have one name. */
    record Conflict(int token, boolean hasShift, Set<Rule> reduced) {}

    private record Rank(int level, Associativity associativity) {}

    private final SourceMap source;
    private final SymbolIds ids;

    /** By index in the definition, so with the useless rules. */
    private final Rule[] rules;

    private final Map<Alternative, Integer> ruleNumbers;
    private final Map<Conflict, List<Cell>> conflicts = new LinkedHashMap<>();

    /** Names only the rules. */
    private StableNames(SourceMap source, SymbolIds ids) {
        this.source = source;
        this.ids = ids;
        this.rules = new Rule[source.definition().rules().size()];
        nameRules();
        ruleNumbers = new LinkedHashMap<>(2 * rules.length);
        // Rule 0 is the generator's own, and has no text that could be marked.
        for (int rule = 1; rule < source.specification().grammar().ruleCount(); rule++) {
            if (rule(rule).actionPosition() == NONE) {
                ruleNumbers.put(rule(rule).alternative(), rule);
            }
        }
    }

    private StableNames(StableNames ofRules, List<ConflictGroup> groups) {
        this.source = ofRules.source;
        this.ids = ofRules.ids;
        this.rules = ofRules.rules;
        this.ruleNumbers = ofRules.ruleNumbers;
        groups.forEach(this::nameConflicts);
    }

    static StableNames of(Model model) {
        return new StableNames(model.source(), SymbolIds.of(model.source().definition())).with(model.groups());
    }

    /** The names of an edited grammar's rules, still without those of its conflicts. */
    StableNames after(SourceMap edited) {
        return new StableNames(edited, ids.after(edited.definition()));
    }

    StableNames with(List<ConflictGroup> groups) {
        return new StableNames(this, groups);
    }

    private void nameRules() {
        List<Definition.RuleEntry> entries = source.definition().rules();
        Map<IntKey, Alternative> lastCopies = new HashMap<>(2 * rules.length);
        @Nullable Rule[] midRuleActions = new Rule[source.definition().symbols().size()];
        for (int index = 0; index < rules.length; index++) {
            Definition.RuleEntry entry = entries.get(index);
            int[] symbols = symbolsOf(entry);
            IntKey key = new IntKey(symbols);
            Alternative lastCopy = lastCopies.get(key);
            Alternative alternative = new Alternative(key, prec(entry), lastCopy == null ? 0 : lastCopy.copy + 1);
            lastCopies.put(key, alternative);
            rules[index] = new Rule(alternative, NONE);
            for (int position = 0; position < symbols.length - 1; position++) {
                if (symbols[position + 1] == SymbolIds.MID_RULE_ACTION) {
                    midRuleActions[entry.rhs().get(position)] = new Rule(alternative, position);
                }
            }
        }
        for (int index = 0; index < rules.length; index++) {
            Rule action = midRuleActions[entries.get(index).lhs()];
            if (action != null) {
                rules[index] = action;
            }
        }
    }

    private int[] symbolsOf(Definition.RuleEntry entry) {
        int[] symbols = new int[entry.rhs().size() + 1];
        symbols[0] = ids.of(entry.lhs());
        for (int position = 1; position < symbols.length; position++) {
            symbols[position] = ids.of(entry.rhs().get(position - 1));
        }
        return symbols;
    }

    /** A rule's own tokens do not count: which of them ranks it can change with the declarations. */
    private int prec(Definition.RuleEntry entry) {
        boolean isNamed = entry.ranking() != Definition.NO_TOKEN && !entry.rhs().contains(entry.ranking());
        return isNamed ? ids.of(entry.ranking()) : NONE;
    }

    private void nameConflicts(ConflictGroup group) {
        Set<Rule> reduced = group.rules().stream().map(this::rule).collect(Collectors.toSet());
        for (Cell cell : group.cells()) {
            Conflict name = new Conflict(ids.of(cell.token()), group.hasShift(), reduced);
            conflicts.computeIfAbsent(name, key -> new ArrayList<>()).add(cell);
        }
    }

    Rule rule(int number) {
        return rules[source.index(number)];
    }

    /** All that the text has, useful or not. */
    Set<Alternative> writtenAlternatives() {
        Set<Alternative> written = new HashSet<>();
        for (Rule rule : rules) {
            written.add(rule.alternative());
        }
        return written;
    }

    /** The useful alternatives, with their numbers in the grammar. */
    Map<Alternative, Integer> ruleNumbers() {
        return ruleNumbers;
    }

    /** The cells with one name differ only in their states, so it does not matter which of them are taken for the old. */
    Map<Conflict, List<Cell>> conflicts() {
        return conflicts;
    }

    /** Whether both build their tables in the same way, and rank the same tokens alike. */
    boolean settlesConflictsLike(StableNames other) {
        return source.definition().options().equals(other.source.definition().options())
                && ranks().equals(other.ranks());
    }

    private Map<Integer, Rank> ranks() {
        Map<Integer, Rank> ranks = new HashMap<>();
        List<Definition.SymbolEntry> symbols = source.definition().symbols();
        for (int symbol = 0; symbol < symbols.size(); symbol++) {
            Definition.SymbolEntry entry = symbols.get(symbol);
            if (entry.level() != 0) {
                ranks.put(ids.of(symbol), new Rank(entry.level(), entry.associativity()));
            }
        }
        return ranks;
    }
}
