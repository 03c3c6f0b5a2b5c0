package org.yaccls.core.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.grammar.Derivation;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.IntList;

/** The deterministic LR parser that the generator would write, without error recovery. */
public final class Parser {
    private final ParseTable table;

    public Parser(ParseTable table) {
        this.table = table;
    }

    /**
     * How a parse ended.
     *
     * @param tree null if the input was rejected
     * @param position the index of the token at which it stopped
     */
    public record Outcome(@Nullable Derivation tree, int position) {}

    /** Whether the generated parser, which may be a GLR parser, accepts tokens that end with the end token. */
    public boolean accepts(List<Integer> tokens) {
        return table.specification().options().glr()
                ? GlrRecognizer.accepts(table, tokens)
                : parse(tokens).tree() != null;
    }

    /** Parses tokens that end with the end token, and takes the default at each conflict. */
    public Outcome parse(List<Integer> tokens) {
        Automaton automaton = table.automaton();
        Grammar grammar = table.grammar();
        IntList states = new IntList();
        List<Derivation> trees = new ArrayList<>();
        states.add(0);
        int position = 0;
        long reductionsSinceShift = 0;
        while (true) {
            int token = position < tokens.size() ? tokens.get(position) : Grammar.END;
            int[] complete = automaton.reductions(states.last());
            Action action = complete.length > 0 && grammar.lhs(complete[0]) == grammar.accept()
                    ? Action.reduce(complete[0])
                    : grammar.isToken(token) ? table.action(states.last(), token) : null;
            // Default resolution can make the tables of a cyclic grammar reduce forever.
            long patience = 16L * grammar.ruleCount() * (tokens.size() + 1);
            if (action == null || reductionsSinceShift > patience || position > tokens.size()) {
                return new Outcome(null, position);
            }
            Derivation tree;
            if (action.isShift()) {
                tree = Derivation.leaf(token);
                position++;
                reductionsSinceShift = 0;
            } else {
                List<Derivation> children = trees.subList(trees.size() - grammar.length(action.rule()), trees.size());
                tree = Derivation.node(grammar, action.rule(), children);
                if (tree.symbol() == grammar.accept()) {
                    return new Outcome(position >= tokens.size() ? tree : null, position);
                }
                children.forEach(child -> states.removeLast());
                children.clear();
                reductionsSinceShift++;
            }
            trees.add(tree);
            states.add(automaton.target(states.last(), tree.symbol()));
        }
    }
}
