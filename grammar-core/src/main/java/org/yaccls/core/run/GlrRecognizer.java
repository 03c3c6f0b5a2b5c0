package org.yaccls.core.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.IntKey;

/** Tries every action that precedence leaves, as a GLR parser does. Meant for short sentences. */
final class GlrRecognizer {
    private static final int MAX_STACKS = 20_000;

    private GlrRecognizer() {}

    /** False also if there are too many stacks to follow. */
    static boolean accepts(ParseTable table, List<Integer> tokens) {
        Automaton automaton = table.automaton();
        Grammar grammar = table.grammar();
        List<int[]> stacks = List.of(new int[] {0});
        for (int token : tokens) {
            List<int[]> shifted = new ArrayList<>();
            Set<IntKey> seen = new HashSet<>();
            Deque<int[]> todo = new ArrayDeque<>(grammar.isToken(token) ? stacks : List.of());
            while (!todo.isEmpty() && seen.size() < MAX_STACKS) {
                int[] stack = todo.remove();
                int top = stack[stack.length - 1];
                Cell cell = table.cell(top, token);
                for (Action action : cell == null ? table.offered(top, token) : cell.actions()) {
                    int kept = stack.length - (action.isShift() ? 0 : grammar.length(action.rule()));
                    int[] next = Arrays.copyOf(stack, kept + 1);
                    next[kept] =
                            automaton.target(stack[kept - 1], action.isShift() ? token : grammar.lhs(action.rule()));
                    if (next[kept] >= 0 && seen.add(new IntKey(next))) {
                        (action.isShift() ? shifted : todo).add(next);
                    }
                }
            }
            stacks = shifted;
        }
        return !stacks.isEmpty();
    }
}
