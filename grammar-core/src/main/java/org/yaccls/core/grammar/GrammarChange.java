package org.yaccls.core.grammar;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.yaccls.core.support.Alignment;
import org.yaccls.core.support.BitRenumbering;

/**
 * Which symbols, rules and items of a grammar are still there after an edit, and their new numbers.
 *
 * <p>What stays keeps its order, so an ascending array of old numbers gives an ascending array of new ones. A symbol or
 * rule that has moved counts as removed and added.
 */
public final class GrammarChange {
    /** The new number of what was removed, and the old number of what was added. */
    public static final int MISSING = Alignment.UNPAIRED;

    private final Grammar before;
    private final Grammar after;
    private final Alignment symbols;
    private final Alignment rules;

    // By old number.
    private final int[] newRules;
    private final int[] newItems;

    /** By old nonterminal. */
    private final boolean[] hasOtherRules;

    public GrammarChange(Grammar before, Grammar after) {
        this.before = before;
        this.after = after;
        symbols = new Alignment(before.symbolCount(), after.symbolCount(), this::isSameSymbol);
        rules = new Alignment(before.ruleCount(), after.ruleCount(), this::isSameRule);
        hasOtherRules = new boolean[before.symbolCount()];
        newRules = new int[before.ruleCount()];
        newItems = new int[before.itemCount()];
        for (int rule = 0; rule < before.ruleCount(); rule++) {
            renumber(rule, rules.newIndex(rule));
            hasOtherRules[before.lhs(rule)] |= newRule(rule) == MISSING;
        }
        for (int rule = 0; rule < after.ruleCount(); rule++) {
            int oldLhs = symbols.oldIndex(after.lhs(rule));
            if (oldRule(rule) == MISSING && oldLhs != MISSING) {
                hasOtherRules[oldLhs] = true;
            }
        }
    }

    private void renumber(int old, int now) {
        newRules[old] = now;
        for (int dot = before.length(old); dot >= 0; dot--) {
            newItems[before.firstItem(old) + dot] = now == MISSING ? MISSING : after.firstItem(now) + dot;
        }
    }

    /** The name of a mid-rule action holds a serial number, which edits shift. Its place identifies it instead. */
    private boolean isSameSymbol(int old, int now) {
        if (before.isMidRuleAction(old) || after.isMidRuleAction(now)) {
            return before.isMidRuleAction(old) && after.isMidRuleAction(now);
        }
        return before.isToken(old) == after.isToken(now) && before.name(old).equals(after.name(now));
    }

    private boolean isSameRule(int old, int now) {
        int length = before.length(old);
        if (newSymbol(before.lhs(old)) != after.lhs(now) || length != after.length(now)) {
            return false;
        }
        for (int position = 0; position < length; position++) {
            if (newSymbol(before.symbolAt(old, position)) != after.symbolAt(now, position)) {
                return false;
            }
        }
        return true;
    }

    public Grammar after() {
        return after;
    }

    public int newSymbol(int old) {
        return symbols.newIndex(old);
    }

    public int newRule(int old) {
        return newRules[old];
    }

    public int oldRule(int now) {
        return rules.oldIndex(now);
    }

    /** Empty if one of them is gone, and the same array if all keep their numbers. */
    public int[] newItems(int[] old) {
        return renumbered(old, newItems);
    }

    /** Like {@link #newItems}. */
    public int[] newRules(int[] old) {
        return renumbered(old, newRules);
    }

    private static int[] renumbered(int[] old, int[] newNumbers) {
        int same = 0;
        while (same < old.length && newNumbers[old[same]] == old[same]) {
            same++;
        }
        if (same == old.length) {
            return old;
        }
        int[] now = new int[old.length];
        for (int i = 0; i < old.length; i++) {
            now[i] = newNumbers[old[i]];
            if (now[i] == MISSING) {
                return new int[0];
            }
        }
        return now;
    }

    /** Whether an old nonterminal has lost or gained a rule. */
    public boolean hasOtherRules(int oldNonterminal) {
        return hasOtherRules[oldNonterminal];
    }

    /** Turns sets of old tokens into sets of new ones. */
    public BitRenumbering tokenRenumbering() {
        return new BitRenumbering(
                IntStream.range(0, before.tokenCount()).map(this::newSymbol).toArray());
    }

    /** The new items after whose dot all can be empty now and could not before, or the reverse. */
    public BitSet withOtherNullableRest() {
        BitSet items = new BitSet();
        for (int old = 0; old < newItems.length; old++) {
            if (newItems[old] != MISSING && before.isRestNullable(old) != after.isRestNullable(newItems[old])) {
                items.set(newItems[old]);
            }
        }
        return items;
    }
}
