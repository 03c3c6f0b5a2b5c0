package org.yaccls.core.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.yaccls.core.compare.lockstep.ActionLabels;
import org.yaccls.core.edit.ActionOutlines;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.edit.change.AlternativeOrigins;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Numbering;
import org.yaccls.core.syntax.definition.Definition;

/**
 * Labels the rules of a text and of its rewritten form, so that the {@link ParserComparison} knows which of them run
 * the same action. For two files without a known history, see {@link ActionMatchingByName}.
 */
public final class ActionMatching {
    /** An action that has only these does nothing. */
    private static final String NO_CODE = " \t\n\u000B\f\r{};:";

    private ActionMatching() {}

    /**
     * For valid input. An alternative with code has the same label as those that a rewrite has made of it, unless its
     * code has moved into another action.
     */
    public static ActionLabels byOrigin(
            GrammarSource before, GrammarSource after, AlternativeOrigins alternativeOrigins) {
        int[] labelOfOld = new int[before.alternatives().size()];
        Arrays.setAll(labelOfOld, old -> keepsOwnCode(before, alternativeOrigins, old) ? old + 1 : ActionLabels.NONE);
        IntUnaryOperator labelOfNew = index -> {
            int origin = alternativeOrigins.origins().get(index);
            return origin == AlternativeOrigins.NEW ? ActionLabels.NONE : labelOfOld[origin];
        };
        return new ActionLabels(perRule(before, old -> labelOfOld[old]), perRule(after, labelOfNew));
    }

    private static boolean keepsOwnCode(GrammarSource before, AlternativeOrigins alternativeOrigins, int origin) {
        return !alternativeOrigins.withMovedAction().contains(origin) && hasCode(before, origin);
    }

    /**
     * For input with errors. Labels are equal only for equal code, and mid-rule actions get them too. Code whose only
     * effect is its value has none.
     */
    public static ActionLabels byCode(
            GrammarSource before, GrammarSource after, AlternativeOrigins alternativeOrigins, ActionOutlines outlines) {
        // The comparison of valid input never sees the rules that only a recovery leads to. So if there are any, every
        // alternative with code needs a label of its own, even if it only computes a value.
        boolean recovers = recovers(before.grammar());
        List<String> oldActions = new ArrayList<>();
        for (int index = 0; index < before.alternatives().size(); index++) {
            boolean hasOwnLabel = recovers && keepsOwnCode(before, alternativeOrigins, index);
            oldActions.add(hasOwnLabel ? "alternative " + index : outlines.of(finalAction(before, index)));
        }
        List<String> newActions = new ArrayList<>();
        for (int index = 0; index < after.alternatives().size(); index++) {
            int origin = alternativeOrigins.origins().get(index);
            boolean isNew = origin == AlternativeOrigins.NEW;
            newActions.add(isNew ? outlines.of(finalAction(after, index)) : oldActions.get(origin));
        }
        Numbering<String> labels = newLabels();
        return new ActionLabels(
                labelsByCode(before, oldActions, outlines, labels), labelsByCode(after, newActions, outlines, labels));
    }

    /** Numbers texts, of which the empty one is {@link ActionLabels#NONE}. */
    static Numbering<String> newLabels() {
        Numbering<String> labels = new Numbering<>();
        labels.number("");
        return labels;
    }

    /** Whether a rule has the token {@code error}. */
    private static boolean recovers(Grammar grammar) {
        return IntStream.range(0, grammar.itemCount())
                .map(grammar::symbolAfterDot)
                .anyMatch(symbol -> symbol > Grammar.END && grammar.isReserved(symbol));
    }

    private static List<Integer> labelsByCode(
            GrammarSource source, List<String> finalActions, ActionOutlines outlines, Numbering<String> codes) {
        List<Integer> labels = new ArrayList<>(perRule(source, index -> codes.number(finalActions.get(index))));
        Grammar grammar = source.grammar();
        for (int rule = 0; rule < grammar.ruleCount(); rule++) {
            if (grammar.isMidRuleAction(grammar.lhs(rule)) && source.isWritten(rule)) {
                labels.set(rule, codes.number(outlines.of(midRuleAction(source, rule))));
            }
        }
        return labels;
    }

    private static String midRuleAction(GrammarSource source, int rule) {
        int start = source.map().rule(rule).span().start();
        return source.alternative(rule).node().words().stream()
                .filter(word -> word.kind().isAction() && word.end() > start)
                .findFirst()
                .map(word -> word.text(source.text()))
                .orElse("");
    }

    private static String finalAction(GrammarSource source, int alternative) {
        List<String> actions = source.actionsOf(alternative);
        int midRuleActions = 0;
        for (int symbol : source.alternatives().get(alternative).entry().rhs()) {
            if (source.symbol(symbol).role() == Definition.Role.MID_RULE_ACTION) {
                midRuleActions++;
            }
        }
        return actions.size() > midRuleActions ? actions.get(actions.size() - 1) : "";
    }

    static boolean hasCode(GrammarSource source, int alternative) {
        for (String code : source.actionsOf(alternative)) {
            if (hasStatement(code) && !code.equals(source.noAction())) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasStatement(String action) {
        for (int at = 0; at < action.length(); at++) {
            if (NO_CODE.indexOf(action.charAt(at)) < 0) {
                return true;
            }
        }
        return false;
    }

    /** Each alternative's label goes to its rule. Mid-rule actions and the generator's own rules get none. */
    static List<Integer> perRule(GrammarSource source, IntUnaryOperator ofAlternative) {
        List<Integer> labels = new ArrayList<>();
        for (int rule = 0; rule < source.grammar().ruleCount(); rule++) {
            int index = source.indexOfAlternative(rule);
            labels.add(index < 0 ? ActionLabels.NONE : ofAlternative.applyAsInt(index));
        }
        return labels;
    }
}
