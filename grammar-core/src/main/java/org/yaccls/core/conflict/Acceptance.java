package org.yaccls.core.conflict;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.generator.TableOptions;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.syntax.definition.Expectation;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Severity;
import org.yaccls.core.text.Span;

/**
 * Compares the numbers of conflicts with the {@code %expect} and {@code %expect-rr} of the grammar and of single rules.
 * It reports the wrong counts, and says which conflicts the right ones accept.
 */
public final class Acceptance {
    private final TableOptions options;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Comparisons ofGrammar;
    private final Map<Integer, Comparisons> ofRule = new HashMap<>();

    /** How a declared count compares with the real one. */
    private enum Comparison {
        UNDECLARED,
        MATCHES,
        DIFFERS
    }

    private record Comparisons(Comparison shiftReduce, Comparison reduceReduce) {
        static final Comparisons NONE = new Comparisons(Comparison.UNDECLARED, Comparison.UNDECLARED);
    }

    /**
     * The real number of conflicts of one kind.
     *
     * @param owner "The grammar" or "This rule"
     * @param kind "shift/reduce" or "reduce/reduce"
     */
    private record ActualCount(String owner, int value, String kind) {
        String describe() {
            String number = value == 0 ? "no" : Integer.toString(value);
            return owner + " has " + number + " " + kind + (value == 1 ? " conflict" : " conflicts");
        }
    }

    /**
     * The generator's counts, in all and for each rule. In each cell that reduces it, a rule has one shift/reduce
     * conflict if the cell also shifts, and one reduce/reduce conflict for each other rule that the cell reduces.
     */
    public record Counts(
            int shiftReduce,
            int reduceReduce,
            Map<Integer, Integer> shiftReduceOfRule,
            Map<Integer, Integer> reduceReduceOfRule) {
        public static Counts of(ParseTable table) {
            Counts counts =
                    new Counts(table.shiftReduceCount(), table.reduceReduceCount(), new HashMap<>(), new HashMap<>());
            for (Cell cell : table.conflicts()) {
                List<Integer> rules = cell.reducedRules();
                for (int rule : rules) {
                    counts.shiftReduceOfRule.merge(rule, cell.hasShift() ? 1 : 0, Integer::sum);
                    counts.reduceReduceOfRule.merge(rule, rules.size() - 1, Integer::sum);
                }
            }
            return counts;
        }

        public int shiftReduce(int rule) {
            return shiftReduceOfRule.getOrDefault(rule, 0);
        }

        public int reduceReduce(int rule) {
            return reduceReduceOfRule.getOrDefault(rule, 0);
        }
    }

    public Acceptance(Counts counts, SourceMap source) {
        options = source.specification().options();
        ofGrammar =
                check(source.definition().expectation(), "The grammar", counts.shiftReduce(), counts.reduceReduce());
        for (int rule = 0; rule < source.specification().grammar().ruleCount(); rule++) {
            Expectation expectation = source.rule(rule).expectation();
            if (!expectation.isEmpty()) {
                ofRule.put(rule, check(expectation, "This rule", counts.shiftReduce(rule), counts.reduceReduce(rule)));
            }
        }
    }

    private Comparisons check(Expectation expectation, String owner, int shiftReduce, int reduceReduce) {
        Expectation.Count expect = expectation.shiftReduce();
        Expectation.Count expectRr = expectation.reduceReduce();
        if (expectRr != null && !options.expectsReduceReduce()) {
            diagnostics.add(Diagnostic.warning(
                    Code.EXPECT_IGNORED, expectRr.span(), "%expect-rr has no effect without %glr-parser."));
            expectRr = null;
        }
        ActualCount actualSr = new ActualCount(owner, shiftReduce, "shift/reduce");
        ActualCount actualRr = new ActualCount(owner, reduceReduce, "reduce/reduce");
        if (expect != null && expectRr != null) {
            return new Comparisons(compare(actualSr, expect), compare(actualRr, expectRr));
        }
        if (expect != null) {
            String reason =
                    options.expectsReduceReduce() ? "no %expect-rr allows any" : "%expect allows none of that kind";
            return new Comparisons(compare(actualSr, expect), compareUndeclared(actualRr, expect, reason));
        }
        if (expectRr != null) {
            return new Comparisons(
                    compareUndeclared(actualSr, expectRr, "no %expect allows any"), compare(actualRr, expectRr));
        }
        return Comparisons.NONE;
    }

    private Comparison compare(ActualCount actual, Expectation.Count declared) {
        return actual.value == declared.value()
                ? Comparison.MATCHES
                : mismatch(actual, declared.span(), "it expects " + declared.value());
    }

    /** For some generators, declaring one kind of conflict declares that there is none of the other. */
    private Comparison compareUndeclared(ActualCount actual, Expectation.Count ofOtherKind, String reason) {
        if (!options.conventions().expecting().coversBothKinds) {
            return Comparison.UNDECLARED;
        }
        return actual.value == 0 ? Comparison.MATCHES : mismatch(actual, ofOtherKind.span(), reason);
    }

    private Comparison mismatch(ActualCount actual, Span directive, String reason) {
        Severity severity = options.conventions().expecting().failsOnMismatch ? Severity.ERROR : Severity.WARNING;
        String message = actual.describe() + ", but " + reason + ".";
        diagnostics.add(new Diagnostic(Code.EXPECT_MISMATCH, severity, directive, message, List.of()));
        return Comparison.DIFFERS;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public boolean hasMismatch() {
        return diagnostics.stream().anyMatch(found -> found.code() == Code.EXPECT_MISMATCH);
    }

    /** Whether each kind of conflict in the group is counted correctly, by the grammar or by every rule that loses. */
    public boolean isAccepted(ConflictGroup group) {
        List<Integer> rules = group.rules();
        if (group.hasShift() && !accepts(rules, Comparisons::shiftReduce)) {
            return false;
        }
        List<Integer> losersToFirstRule = rules.subList(1, rules.size());
        return losersToFirstRule.isEmpty() || accepts(losersToFirstRule, Comparisons::reduceReduce);
    }

    private boolean accepts(List<Integer> losers, Function<Comparisons, Comparison> kind) {
        return kind.apply(ofGrammar) == Comparison.MATCHES
                || losers.stream()
                        .allMatch(
                                rule -> kind.apply(ofRule.getOrDefault(rule, Comparisons.NONE)) == Comparison.MATCHES);
    }
}
