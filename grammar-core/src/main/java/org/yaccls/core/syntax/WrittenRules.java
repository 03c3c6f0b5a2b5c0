package org.yaccls.core.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.tree.SyntaxElement;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;

/** Ties the rules of a definition to the alternatives in the tree. Rules that the generator makes up have none. */
public final class WrittenRules {
    /**
     * An alternative as it stands in the text.
     *
     * @param block the rule that holds it, with its left-hand side
     * @param rule its index in the definition
     */
    public record Written(SyntaxNode block, SyntaxNode node, int rule) {
        /** One element for each symbol of the right-hand side: a name, a literal, a group or a mid-rule action. */
        public List<SyntaxElement> rhs() {
            List<SyntaxElement> rhs = new ArrayList<>();
            for (SyntaxElement child : node.parts()) {
                if (child.isSymbolOrAction()) {
                    rhs.add(child);
                }
            }
            boolean endsWithAction = !rhs.isEmpty()
                    && rhs.get(rhs.size() - 1) instanceof Token last
                    && last.kind().isAction();
            if (endsWithAction) {
                rhs.remove(rhs.size() - 1);
            }
            return rhs;
        }

        /** The size of {@link #rhs}. */
        public int length() {
            return node.symbolCount();
        }

        /** How many symbols of the right-hand side start before the offset. */
        public int dotAt(int offset) {
            return (int) rhs().stream()
                    .filter(element -> element.span().start() < offset)
                    .count();
        }

        /** The offset just after the symbol before the dot and its label, or after the colon or bar. */
        public int offsetOf(int dot) {
            SyntaxElement before = dot == 0 ? node.children().get(0) : rhs().get(dot - 1);
            int end = before.span().end();
            for (Token word : node.words()) {
                if (word.start() >= end && word.kind() != Token.Kind.NAMED_REFERENCE) {
                    break;
                }
                end = Math.max(end, word.end());
            }
            return end;
        }
    }

    private static final int NONE = -1;

    private final List<Written> all = new ArrayList<>();
    private final @Nullable Written[] byRule;
    private final int[] starts;

    /** A rule belongs to the alternative in which its span starts. */
    public WrittenRules(Reading reading) {
        Definition definition = reading.definition();
        byRule = new Written[definition == null ? 0 : definition.rules().size()];
        if (definition != null) {
            match(definition, alternativesIn(reading.tree()));
        }
        starts = startsOf(all);
    }

    /** They have no rules yet. */
    private static List<Written> alternativesIn(SyntaxNode tree) {
        List<Written> alternatives = new ArrayList<>();
        for (SyntaxNode block : tree.nodes()) {
            if (block.kind() != SyntaxNode.Kind.RULE) {
                continue;
            }
            for (SyntaxNode node : block.nodes()) {
                if (node.kind() == SyntaxNode.Kind.ALTERNATIVE) {
                    alternatives.add(new Written(block, node, NONE));
                }
            }
        }
        return alternatives;
    }

    private void match(Definition definition, List<Written> alternatives) {
        int[] alternativeStarts = startsOf(alternatives);
        int[] alternativeOf = new int[byRule.length];
        Arrays.fill(alternativeOf, NONE);
        int index = NONE;
        for (int rule = 0; rule < byRule.length; rule++) {
            Definition.RuleEntry entry = definition.rules().get(rule);
            Definition.Role role = definition.symbols().get(entry.lhs()).role();
            index = floorNear(index + 1, alternativeStarts, entry.span().start());
            if (index == NONE || role.isGenerated() || entry.lhs() == definition.acceptSymbol()) {
                continue;
            }
            Written alternative = alternatives.get(index);
            if (entry.span().start() >= alternative.node.span().end()) {
                continue;
            }
            alternativeOf[rule] = index;
            // Mid-rule actions and inlined copies lie in it too. Its own rule is the first that is no action.
            if (role == Definition.Role.NONTERMINAL && alternative.rule == NONE) {
                alternatives.set(index, new Written(alternative.block, alternative.node, rule));
            }
        }
        for (int rule = 0; rule < byRule.length; rule++) {
            if (alternativeOf[rule] != NONE && alternatives.get(alternativeOf[rule]).rule != NONE) {
                byRule[rule] = alternatives.get(alternativeOf[rule]);
            }
        }
        alternatives.stream().filter(alternative -> alternative.rule != NONE).forEach(all::add);
    }

    private static int[] startsOf(List<Written> alternatives) {
        return alternatives.stream()
                .mapToInt(alternative -> alternative.node.span().start())
                .toArray();
    }

    /** Like {@link #floor}, but quicker if the guess is right. Rules mostly come in the order of the text. */
    private static int floorNear(int guess, int[] sorted, int value) {
        boolean isRight = guess + 1 < sorted.length && sorted[guess] <= value && value < sorted[guess + 1];
        return isRight ? guess : floor(sorted, value);
    }

    /** The index of the last number that is not above the value, or {@link #NONE}. */
    private static int floor(int[] sorted, int value) {
        int found = Arrays.binarySearch(sorted, value);
        if (found >= 0) {
            return found;
        }
        int insertionPoint = -found - 1;
        return insertionPoint == 0 ? NONE : insertionPoint - 1;
    }

    /** In the order of the text. */
    public List<Written> all() {
        return all;
    }

    /** The alternative of a rule, or the one that holds a mid-rule action. */
    public @Nullable Written of(int rule) {
        return byRule[rule];
    }

    /** The last alternative that starts at the offset or before it. */
    public @Nullable Written before(int offset) {
        int index = floor(starts, offset);
        return index == NONE ? null : all.get(index);
    }

    /** The alternative around the offset, with its end included. */
    public @Nullable Written at(int offset) {
        Written written = before(offset);
        return written != null && offset <= written.node.span().end() ? written : null;
    }
}
