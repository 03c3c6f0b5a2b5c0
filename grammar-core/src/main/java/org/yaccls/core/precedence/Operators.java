package org.yaccls.core.precedence;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.grammar.FirstSets;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.Recursion;
import org.yaccls.core.precedence.Operator.Form;

/**
 * Finds the operators of a grammar, and the conflicts between them, by the structure of its rules. Root causes, explanations
 * and the rewrites that declare precedence all use it.
 */
public final class Operators {
    private final Recursion recursion;
    private final FirstSets first;
    private final ParseTable table;
    private final Grammar grammar;
    private final Map<Integer, Optional<Operator>> byRule = new ConcurrentHashMap<>();

    public Operators(ParseTable table, Recursion recursion, FirstSets first) {
        this.recursion = recursion;
        this.first = first;
        this.table = table;
        this.grammar = table.grammar();
    }

    FirstSets first() {
        return first;
    }

    /** Empty if the rule neither starts nor ends with an operand. */
    public Optional<Operator> of(int rule) {
        return byRule.computeIfAbsent(rule, this::find);
    }

    private Optional<Operator> find(int rule) {
        List<Integer> symbols = symbolsWithoutActions(rule);
        if (symbols.size() < 2) {
            return Optional.empty();
        }
        int lhs = grammar.lhs(rule);
        boolean startsWithOperand = recursion.beginWithEachOther(lhs, symbols.get(0));
        boolean endsWithOperand = recursion.endWithEachOther(lhs, symbols.get(symbols.size() - 1));
        if (!startsWithOperand && !endsWithOperand) {
            return Optional.empty();
        }
        List<Integer> inner = symbols.subList(startsWithOperand ? 1 : 0, symbols.size() - (endsWithOperand ? 1 : 0));
        List<Integer> signs = inner.stream().filter(this::isSign).toList();
        Form form;
        if (startsWithOperand && endsWithOperand) {
            form = formBetweenOperands(inner, signs);
        } else if (startsWithOperand) {
            form = inner.size() == 1 && signs.size() == 1 ? Form.POSTFIX : Form.SUFFIX;
        } else {
            form = formBeforeOperand(inner);
        }
        return Optional.of(new Operator(rule, form, signs));
    }

    private List<Integer> symbolsWithoutActions(int rule) {
        return Arrays.stream(grammar.rhs(rule))
                .filter(symbol -> !grammar.isMidRuleAction(symbol))
                .boxed()
                .toList();
    }

    /**
     * A sign is a token, a nonterminal that only chooses among tokens, or one that always starts with the same token, as
     * {@code and: AND | and NEWLINE} does.
     */
    private boolean isSign(int symbol) {
        return grammar.isToken(symbol)
                || grammar.isChoiceOfTokens(symbol)
                || (!grammar.isNullable(symbol) && first.of(symbol).cardinality() == 1);
    }

    private Form formBetweenOperands(List<Integer> inner, List<Integer> signs) {
        if (inner.stream().allMatch(grammar::isNullable)) {
            return Form.JUXTAPOSITION;
        }
        boolean holdsOperand =
                signs.size() > 1 && inner.stream().anyMatch(symbol -> !isSign(symbol) && recursion.isRecursive(symbol));
        return holdsOperand ? Form.CONDITIONAL : Form.INFIX;
    }

    private Form formBeforeOperand(List<Integer> before) {
        long requiredSymbols =
                before.stream().filter(symbol -> !grammar.isNullable(symbol)).count();
        if (requiredSymbols == 1 && isSign(before.get(0))) {
            return Form.PREFIX;
        }
        boolean isBracketed = before.size() > 2
                && OperatorNames.isOpeningBracket(grammar.lexeme(before.get(0)))
                && OperatorNames.isClosingBracket(grammar.lexeme(before.get(before.size() - 1)));
        return isBracketed ? Form.CAST : Form.OPEN_ENDED;
    }

    /** The operator that the token starts after an operand in this state. Juxtaposition is the last choice. */
    public Optional<Operator> startedBy(int state, int token) {
        Optional<Operator> juxtaposition = Optional.empty();
        for (int item : table.automaton().kernel(state)) {
            if (grammar.dot(item) != 1 || first.itemStartingWith(item, token) < 0) {
                continue;
            }
            Optional<Operator> operator =
                    of(grammar.rule(item)).filter(found -> found.form().startsWithOperand());
            if (operator.isPresent() && operator.get().form() != Form.JUXTAPOSITION) {
                return operator;
            }
            if (juxtaposition.isEmpty()) {
                juxtaposition = operator;
            }
        }
        return juxtaposition;
    }

    /** Whether the token starts an optional last part of the rule, as {@code else} does: some longer rule has it. */
    public boolean startsTail(int state, int rule, int token) {
        return grammar.length(rule) > 1
                && Arrays.stream(table.automaton().kernel(state))
                        .anyMatch(item ->
                                grammar.dot(item) == grammar.length(rule) && first.itemStartingWith(item, token) >= 0);
    }

    /** Whether it is a shift/reduce conflict in which each rule ends with an operand, and the token continues that or the rule. */
    public boolean isOperatorConflict(Cell cell) {
        for (Action action : cell.actions()) {
            if (!action.isShift() && !isOperatorPair(cell.state(), action.rule(), cell.token())) {
                return false;
            }
        }
        return cell.hasShift();
    }

    private boolean isOperatorPair(int state, int rule, int token) {
        Form form = of(rule).map(Operator::form).orElse(null);
        if (form == null || !form.endsWithOperand()) {
            return false;
        }
        return startedBy(state, token).isPresent() || (form.startsWithOperand() && startsTail(state, rule, token));
    }

    /** The operators whose operands can hold the nonterminal, and which it can hold in turn. */
    List<Operator> nestingWith(int nonterminal) {
        return IntStream.range(0, grammar.ruleCount())
                .filter(rule -> recursion.beginWithEachOther(nonterminal, grammar.lhs(rule))
                        || recursion.endWithEachOther(nonterminal, grammar.lhs(rule)))
                .mapToObj(this::of)
                .flatMap(Optional::stream)
                .toList();
    }
}
