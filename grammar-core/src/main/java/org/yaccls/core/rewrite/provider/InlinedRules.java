package org.yaccls.core.rewrite.provider;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.grammar.Usefulness;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.definition.Definition.RuleEntry;

/**
 * Does to a grammar's rules what {@link Inlining} does to its text, but with no code to move and no text to read again.
 * The result only guides a search: whatever is offered has been made on the text and checked.
 */
final class InlinedRules {
    private final SourceMap source;
    private final Grammar grammar;
    private final List<Definition.SymbolEntry> symbols;

    /** By index in the definition. A copy's mid-rule actions have rules of their own among them. */
    private final Map<Integer, List<RuleEntry>> replacements = new HashMap<>();

    InlinedRules(SourceMap source) {
        this.source = source;
        this.grammar = source.specification().grammar();
        this.symbols = new ArrayList<>(source.definition().symbols());
    }

    /** See {@link Inlining#expand}. */
    void expand(int rule, List<Integer> positions, List<Integer> choices) {
        if (Inlining.copyCount(positions.size(), choices.size()) > Inlining.MAX_COPIES) {
            return;
        }
        List<RuleEntry> copies = new ArrayList<>();
        for (List<Integer> chosen : Inlining.combinations(positions.size(), choices)) {
            addCopy(source.rule(rule), positions, chosen, copies);
        }
        replacements.put(source.index(rule), copies);
    }

    /** See {@link Inlining#distribute}. */
    void distribute(int moved, int alreadyIn) {
        int index = source.rule(moved).lhs();
        boolean isOnlyAlternative = grammar.rulesOf(grammar.lhs(moved)).length == 1;
        List<Integer> choices = isOnlyAlternative ? List.of(moved) : List.of(Inlining.KEEP_SYMBOL, moved);
        for (int user = 0; user < grammar.ruleCount(); user++) {
            if (source.usefulness().countOf(index, source.index(user)) == 0) {
                continue;
            }
            if (grammar.lhs(user) != alreadyIn || grammar.length(user) != 1) {
                expand(user, Inlining.positionsOf(index, source.rule(user)), choices);
            } else if (isOnlyAlternative) {
                replacements.put(source.index(user), List.of());
            }
        }
        if (!isOnlyAlternative) {
            replacements.put(source.index(moved), List.of());
        }
    }

    /** A copy keeps its rule's level. Failing that, it takes that of a rule inlined at its end, or of its last token. */
    private void addCopy(RuleEntry user, List<Integer> positions, List<Integer> chosen, List<RuleEntry> copies) {
        List<Integer> rhs = new ArrayList<>(user.rhs());
        int level = user.level();
        for (int i = positions.size() - 1; i >= 0; i--) {
            if (chosen.get(i) == Inlining.KEEP_SYMBOL) {
                continue;
            }
            RuleEntry inlined = source.rule(chosen.get(i));
            int position = positions.get(i);
            if (level == 0 && position == rhs.size() - 1) {
                level = inlined.level();
            }
            rhs.remove(position);
            rhs.addAll(position, inlined.rhs());
        }
        rhs.replaceAll(symbol -> withOwnAction(symbol, user, copies));
        int finalLevel = level == 0 ? levelOfLastToken(rhs) : level;
        copies.add(new RuleEntry(user.lhs(), rhs, finalLevel, Definition.NO_TOKEN, user.expectation(), user.span()));
    }

    /** Each copy of a mid-rule action is another nonterminal, so copies can conflict with each other. */
    private int withOwnAction(int symbol, RuleEntry user, List<RuleEntry> rules) {
        if (symbols.get(symbol).role() != Definition.Role.MID_RULE_ACTION) {
            return symbol;
        }
        int copy = symbols.size();
        symbols.add(symbols.get(symbol));
        rules.add(new RuleEntry(copy, List.of(), 0, Definition.NO_TOKEN, user.expectation(), user.span()));
        return copy;
    }

    private int levelOfLastToken(List<Integer> rhs) {
        for (int position = rhs.size() - 1; position >= 0; position--) {
            Definition.SymbolEntry symbol = symbols.get(rhs.get(position));
            if (symbol.role().isToken()) {
                return symbol.level();
            }
        }
        return 0;
    }

    /** Its places in the text mean nothing. */
    SourceMap build() {
        Definition before = source.definition();
        List<RuleEntry> rules = new ArrayList<>();
        for (int index = 0; index < before.rules().size(); index++) {
            List<RuleEntry> copies = replacements.get(index);
            if (copies == null) {
                rules.add(before.rules().get(index));
            } else {
                rules.addAll(copies);
            }
        }
        Definition after = new Definition(symbols, rules, before.options(), before.expectation(), before.host());
        return new SourceMap(after, new Usefulness(after));
    }
}
