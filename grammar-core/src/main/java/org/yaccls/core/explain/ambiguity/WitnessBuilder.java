package org.yaccls.core.explain.ambiguity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.explain.sample.Completion;
import org.yaccls.core.explain.sample.ParseStack;
import org.yaccls.core.explain.sample.Sampler;
import org.yaccls.core.grammar.Derivation;
import org.yaccls.core.support.FrozenBits;

/**
 * Turns the moves of two parsers whose stacks have met into two whole derivations. Each parser's moves are replayed
 * between the shortest way into their common context and the shortest way to finish.
 */
record WitnessBuilder(Sampler sampler, ParserPair pair) {
    /** The stacks are the equal ones, after the reductions that followed the pair's last shift. */
    Witness witness(Action leftAction, PartialStack left, Action rightAction, PartialStack right) {
        Derivation leftTree = replay(ParserPair.JointShift::left, left);
        Derivation rightTree = replay(ParserPair.JointShift::right, right);
        boolean obeysPrecedence =
                PrecedenceCheck.allows(sampler, leftTree) && PrecedenceCheck.allows(sampler, rightTree);
        return new Witness(leftAction, leftTree, rightAction, rightTree, obeysPrecedence);
    }

    private Derivation replay(Function<ParserPair.JointShift, PartialStack> parser, PartialStack last) {
        List<Integer> states = sampler.accessPaths().to(pair.context[0]);
        Arrays.stream(pair.context).skip(1).forEach(states::add);
        ParseStack stack = new ParseStack(sampler.automaton(), states);
        // The first move is the action of the conflict, and gets the mark.
        boolean marked = false;
        for (ParserPair.JointShift shift : pair.history()) {
            for (int rule : parser.apply(shift).reductions()) {
                stack.reduce(rule);
                if (!marked) {
                    stack.markTop();
                    marked = true;
                }
            }
            stack.push(treeFor(shift));
            if (!marked) {
                stack.markTop();
                marked = true;
            }
        }
        last.reductions().forEach(stack::reduce);
        return sampler.completion().finish(stack, Completion.ANY_TOKEN);
    }

    /** A leaf, unless its shortest expansion starts with a token that the reductions before it do not allow. */
    private Derivation treeFor(ParserPair.JointShift shift) {
        int symbol = shift.symbol();
        FrozenBits allowed = shift.left().allowedWith(shift.right());
        List<Integer> shortest = sampler.expansions().tokens(List.of(symbol));
        if (allowed == null || (!shortest.isEmpty() && allowed.get(shortest.get(0)))) {
            return Derivation.leaf(symbol);
        }
        return sampler.expansions().startingWith(symbol, bestFirstToken(symbol, allowed));
    }

    /** Prefers a token that can be typed, and then a short expansion. */
    private int bestFirstToken(int symbol, FrozenBits allowed) {
        Comparator<Integer> bestFirst = Comparator.comparing(sampler.grammar()::isReserved)
                .thenComparingLong(token -> sampler.expansions().lengthStartingWith(symbol, token));
        return allowed.stream()
                .filter(token -> sampler.first().startsWith(symbol, token))
                .boxed()
                .min(bestFirst)
                .orElseThrow();
    }
}
