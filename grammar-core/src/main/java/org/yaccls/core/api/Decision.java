package org.yaccls.core.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.expected.ExpectedConflicts;
import org.yaccls.core.run.ParserStack;
import org.yaccls.core.trial.Trial;

/** A conflict that a parse has met. Symbols go by their names, and literals and aliases by their text without quotes. */
public final class Decision {
    private final ExpectedConflicts expected;
    private final Trial trial;
    private final Cell conflict;
    private final ParserStack stack;
    private final int position;
    private @Nullable Action chosen;

    Decision(ExpectedConflicts expected, Trial trial, Cell conflict, ParserStack stack, int position) {
        this.expected = expected;
        this.trial = trial;
        this.conflict = conflict;
        this.stack = stack;
        this.position = position;
    }

    /** That of its {@code %conflict} or expected conflict. */
    public Optional<String> name() {
        return Optional.ofNullable(expected.of(conflict))
                .map(named -> named.name().text());
    }

    public String token() {
        return spell(List.of(conflict.token())).get(0);
    }

    /** From the bottom up. */
    public List<String> symbolStack() {
        return spell(stack.symbols());
    }

    /** The tokens that have been shifted. */
    public List<String> consumedInput() {
        return spell(trial.tokens().subList(0, position));
    }

    /** From the conflict's token on, without the end of the input. */
    public List<String> remainingInput() {
        return spell(trial.tokens()
                .subList(
                        Math.min(position, trial.tokens().size() - 1),
                        trial.tokens().size() - 1));
    }

    /** The stack from its topmost {@code first} on, and then the input up to its next {@code last}; all, where one is absent. */
    public List<String> lookBothWays(String first, String last) {
        List<String> left = symbolStack();
        List<String> right = remainingInput();
        return Stream.concat(
                        left.stream().skip(Math.max(0, left.lastIndexOf(first))),
                        right.stream().limit(right.contains(last) ? right.indexOf(last) + 1 : right.size()))
                .toList();
    }

    /** Throws {@link IllegalArgumentException} if the conflict has no shift. */
    public void shift() {
        choose(Action.SHIFT, "a shift");
    }

    /** By the rule's {@code %name} or {@code __id}. Throws {@link IllegalArgumentException} if the conflict lacks it. */
    public void reduce(String label) {
        Integer index = expected.labels().get(label);
        int rule = index == null ? -1 : trial.scope().source().ruleNumber(index);
        choose(rule < 0 ? null : Action.reduce(rule), "a rule called " + label);
    }

    private void choose(@Nullable Action action, String what) {
        if (action == null || !conflict.actions().contains(action)) {
            throw new IllegalArgumentException("The conflict on " + token() + " does not have " + what + ".");
        }
        chosen = action;
    }

    @Nullable
    Action chosen() {
        return chosen;
    }

    private List<String> spell(List<Integer> symbols) {
        return symbols.stream().map(trial.scope().table().grammar()::lexeme).toList();
    }
}
