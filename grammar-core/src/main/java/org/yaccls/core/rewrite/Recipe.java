package org.yaccls.core.rewrite;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.RuleName;

/**
 * How a conflict's fixes were found, by names, which outlast an edit where numbers do not.
 *
 * @param titles those of the proposals that passed the checker
 * @param trail the steps of the inlining, if one was found
 */
record Recipe(List<String> titles, List<String> trail) {
    record Conflict(Set<RuleName> rules, boolean hasShift, Set<String> tokens) {
        static Conflict of(Grammar grammar, ConflictGroup group) {
            List<RuleName> names = RuleName.allOf(grammar);
            return new Conflict(
                    group.rules().stream().map(names::get).collect(Collectors.toSet()),
                    group.hasShift(),
                    group.tokens().stream().map(grammar::name).collect(Collectors.toSet()));
        }
    }
}
