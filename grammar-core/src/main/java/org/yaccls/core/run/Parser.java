package org.yaccls.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.grammar.Grammar;

/** The deterministic LR parser that the generator would write, without error recovery. */
public final class Parser {
    private final ParseTable table;
    private final Automaton automaton;
    private final Grammar grammar;

    public Parser(ParseTable table) {
        this.table = table;
        this.automaton = table.automaton();
        this.grammar = table.grammar();
    }

    /** Whether the generated parser, which may be a GLR parser, accepts tokens that end with the end token. */
    public boolean accepts(List<Integer> tokens) {
        return table.specification().options().glr()
                ? new AllParses(table, 1).parse(tokens, false).isAccepted()
                : run(tokens, 0, Resolver.DEFAULT, rule -> false, false).isAccepted();
    }

    /** The tokens end with the end token. */
    public Outcome parse(List<Integer> tokens, Resolver resolver) {
        return run(tokens, 0, resolver, rule -> false, true);
    }

    /** Parses from a position until it has reduced a rule that passes the test, which is then the root of the tree. */
    public Outcome parsePrefix(List<Integer> tokens, int from, Resolver resolver, IntPredicate stopsAt) {
        return run(tokens, from, resolver, stopsAt, false);
    }

    private Outcome run(
            List<Integer> tokens, int from, Resolver resolver, IntPredicate stopsAt, boolean listsExpected) {
        List<Outcome.Step> steps = new ArrayList<>();
        ParserStack stack = ParserStack.START;
        ParserStack afterShift = stack;
        int position = from;
        for (long reductions = 0; reductions <= patience(position - from); ) {
            int token = position < tokens.size() ? tokens.get(position) : Grammar.END;
            Action action = position > tokens.size() ? null : action(stack.state, token);
            Cell cell = action == null ? null : table.cell(stack.state, token);
            Cell conflict = cell != null && cell.resolution().isConflict() ? cell : null;
            Action chosen = conflict == null ? null : resolver.choose(conflict, stack, position);
            action = chosen != null ? chosen : action;
            if (action == null) {
                return new Outcome(
                        List.of(),
                        position,
                        listsExpected ? expected(afterShift, position, resolver) : List.of(),
                        steps,
                        true);
            }
            steps.add(new Outcome.Step(action, position, stack.state, conflict, chosen != null));
            stack = stack.after(action, token, automaton);
            if (action.isShift()) {
                afterShift = stack;
                position++;
                reductions = 0;
            } else if (stack.state < 0 || stopsAt.test(action.rule())) {
                boolean isWhole = stack.state >= 0 || position >= tokens.size();
                return new Outcome(isWhole ? List.of(stack.tree) : List.of(), position, List.of(), steps, true);
            } else {
                reductions++;
            }
        }
        return new Outcome(
                List.of(),
                position,
                List.of(),
                steps.subList(0, steps.size() - (int) patience(position - from)),
                false);
    }

    /** Default resolution can make the tables of a cyclic grammar reduce forever. */
    private long patience(int tokensRead) {
        return Math.min(16L * grammar.ruleCount() * (tokensRead + 2), 2_000_000);
    }

    private @Nullable Action action(int state, int token) {
        int[] complete = automaton.reductions(state);
        if (complete.length > 0 && grammar.lhs(complete[0]) == grammar.accept()) {
            return Action.reduce(complete[0]);
        }
        return grammar.isToken(token) ? table.action(state, token) : null;
    }

    /** A resolver could have taken any action on another token. */
    private List<Integer> expected(ParserStack stack, int position, Resolver resolver) {
        if (!resolver.equals(Resolver.DEFAULT)) {
            return new AllParses(table, 1).expected(List.of(stack));
        }
        return IntStream.range(0, grammar.tokenCount())
                .filter(token -> !grammar.isReserved(token) && shifts(stack, token, position))
                .boxed()
                .toList();
    }

    private boolean shifts(ParserStack from, int token, int position) {
        ParserStack stack = from;
        for (long reductions = 0; reductions <= patience(position) && stack.state >= 0; reductions++) {
            Action action = action(stack.state, token);
            if (action == null || action.isShift()) {
                return action != null;
            }
            stack = stack.after(action, token, automaton);
        }
        return false;
    }
}
