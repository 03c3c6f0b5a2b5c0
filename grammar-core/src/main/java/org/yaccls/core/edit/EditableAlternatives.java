package org.yaccls.core.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.syntax.WrittenRules;
import org.yaccls.core.syntax.definition.Definition;

/**
 * The alternatives of a {@link GrammarSource}. One is left out if the generator makes several rules of it, or one with other
 * symbols than are written.
 */
final class EditableAlternatives {
    static final int NOT_WRITTEN = -1;

    /** In the order of the text. */
    final List<Alternative> all = new ArrayList<>();

    /** By rule, the place in {@link #all} of the one that holds it, or {@link #NOT_WRITTEN}. */
    final int[] indexOfRule;

    private final String text;
    private final AtomicReferenceArray<@Nullable List<String>> actions;

    EditableAlternatives(String text, SourceMap map, WrittenRules written) {
        this.text = text;
        int[] byDefinedRule = collect(map.definition(), written);
        indexOfRule = new int[map.specification().grammar().ruleCount()];
        for (int rule = 0; rule < indexOfRule.length; rule++) {
            WrittenRules.Written holder = written.of(map.index(rule));
            indexOfRule[rule] = holder == null ? NOT_WRITTEN : byDefinedRule[holder.rule()];
        }
        actions = new AtomicReferenceArray<>(all.size());
    }

    /** Fills {@link #all}, and returns the places there by the rule's index in the definition. */
    private int[] collect(Definition definition, WrittenRules written) {
        List<Definition.RuleEntry> rules = definition.rules();
        int[] copies = new int[rules.size()];
        for (int rule = 0; rule < rules.size(); rule++) {
            Definition.Role role =
                    definition.symbols().get(rules.get(rule).lhs()).role();
            WrittenRules.Written origin = role == Definition.Role.NONTERMINAL ? written.of(rule) : null;
            if (origin != null) {
                copies[origin.rule()]++;
            }
        }
        int[] byDefinedRule = new int[rules.size()];
        Arrays.fill(byDefinedRule, NOT_WRITTEN);
        for (WrittenRules.Written candidate : written.all()) {
            Definition.RuleEntry entry = rules.get(candidate.rule());
            if (copies[candidate.rule()] <= 1
                    && candidate.length() == entry.rhs().size()) {
                byDefinedRule[candidate.rule()] = all.size();
                all.add(new Alternative(candidate.block(), candidate.node(), entry));
            }
        }
        return byDefinedRule;
    }

    List<String> actionsOf(int index) {
        List<String> known = actions.get(index);
        if (known == null) {
            known = all.get(index).actions(text);
            actions.set(index, known);
        }
        return known;
    }
}
