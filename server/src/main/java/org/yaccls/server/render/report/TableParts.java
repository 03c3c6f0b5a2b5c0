package org.yaccls.server.render.report;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.automaton.TableKind;
import org.yaccls.core.automaton.TableSizes;
import org.yaccls.core.conflict.CanonicalConflict;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.explain.sample.ActionContext;
import org.yaccls.core.generator.Associativity;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.Numbering;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.server.model.AnalysedGrammar;
import org.yaccls.server.render.json.Json;
import org.yaccls.server.render.json.JsonFields;
import org.yaccls.server.render.prose.DemonstrationText;
import org.yaccls.server.render.prose.Notation;
import org.yaccls.server.render.prose.Words;

/** The grammar and its automaton as numbers, from which the page draws the tables of Roskind's cross-reference. */
record TableParts(Json json, AnalysedGrammar analysed) {
    private static final int MAX_CELLS_WITH_DEMONSTRATIONS = 3_000;

    /** In place of a set of lookaheads, for a reduction that is its state's only action. */
    private static final int ANY_LOOKAHEAD = -1;

    void grammar() {
        Notation notation = new Notation(analysed);
        Grammar grammar = analysed.grammar();
        json.field("tokenCount", grammar.tokenCount());
        Map<String, Integer> codes = analysed.reading().dialect().tokenCodes(analysed.reading());
        json.objects("symbols", numbersBelow(grammar.symbolCount()), symbol -> symbol(symbol, codes, notation));
        json.objects("rules", numbersBelow(grammar.ruleCount()), rule -> {
            json.field("lhs", grammar.lhs(rule)).field("line", analysed.ruleLine(rule));
            json.numbers("rhs", Arrays.stream(grammar.rhs(rule)));
        });
    }

    private void symbol(int symbol, Map<String, Integer> codes, Notation notation) {
        Definition.SymbolEntry entry = analysed.model().source().symbol(symbol);
        boolean hasAssociativity = entry.level() != 0 && entry.associativity() != Associativity.UNSPECIFIED;
        json.field("name", entry.reportName())
                .field("word", notation.word(symbol))
                .field("type", Objects.requireNonNullElse(entry.type(), ""))
                .field("isAction", analysed.grammar().isMidRuleAction(symbol))
                .field("level", entry.level())
                .field(
                        "associativity",
                        hasAssociativity ? entry.associativity().name().toLowerCase(Locale.ROOT) : "")
                .field("recursion", Words.recursion(analysed.explainer().recursion(), symbol));
        Integer code = codes.get(entry.identifier());
        if (code != null) {
            json.field("code", code);
        }
        json.numbers("shortest", unboxed(analysed.explainer().expansions().tokens(List.of(symbol))));
    }

    /** By the automaton's own numbers. Many reductions have the same lookaheads, so each set is listed once. */
    void states() {
        Numbering<BitSet> lookaheadSets = new Numbering<>();
        json.objects(
                "states",
                numbersBelow(analysed.table().automaton().stateCount()),
                state -> state(state, lookaheadSets));
        json.objects(
                "lookaheads",
                numbersBelow(lookaheadSets.size()),
                number -> json.numbers("tokens", lookaheadSets.get(number).stream()));
    }

    private void state(int state, Numbering<BitSet> lookaheadSets) {
        ParseTable table = analysed.table();
        Automaton automaton = table.automaton();
        Grammar grammar = analysed.grammar();
        json.field("number", table.number(state))
                .field("symbol", automaton.accessingSymbol(state))
                .field("previous", analysed.explainer().sampler().previousState(state));
        IntStream rulesAndDots = Arrays.stream(automaton.kernel(state))
                .flatMap(item -> IntStream.of(grammar.rule(item), grammar.dot(item)));
        json.numbers("items", rulesAndDots);
        json.numbers(
                "targets", Arrays.stream(automaton.targets(state)).filter(target -> table.isEnabled(state, target)));
        json.numbers("reductions", rulesAndLookaheads(state, lookaheadSets));
        json.numbers(
                "errors",
                table.cells(state).stream()
                        .filter(cell -> cell.resolution().isError())
                        .mapToInt(Cell::token));
    }

    /** Two numbers for each reduction of the state: its rule, and that of its set of lookaheads. */
    private IntStream rulesAndLookaheads(int state, Numbering<BitSet> lookaheadSets) {
        Automaton automaton = analysed.table().automaton();
        int[] rules = automaton.reductions(state);
        IntStream.Builder pairs = IntStream.builder();
        for (int index = 0; index < rules.length; index++) {
            pairs.add(rules[index]);
            pairs.add(
                    automaton.isInconsistent(state)
                            ? lookaheadSets.number(survivingLookaheads(state, index))
                            : ANY_LOOKAHEAD);
        }
        return pairs.build();
    }

    /** The lookaheads of a reduction, without those at which it is overruled. */
    private BitSet survivingLookaheads(int state, int index) {
        ParseTable table = analysed.table();
        BitSet tokens = table.lookaheads().ofReduction(state, index).toBitSet();
        Action reduction = Action.reduce(table.automaton().reductions(state)[index]);
        table.cells(state).stream()
                .filter(cell -> table.overrules(state, cell.token(), reduction))
                .forEach(cell -> tokens.clear(cell.token()));
        return tokens;
    }

    /** Each conflict, with its canonical description and the first context of each reduction. */
    void cells(Cancellation cancellation) {
        CanonicalConflict.Describer describer = new CanonicalConflict.Describer(
                analysed.table(), analysed.model().source());
        Map<List<Action>, ConflictGroup> groups = analysed.groupsByActions();
        Set<Cell> demonstrated = analysed.table().conflicts().stream()
                .limit(MAX_CELLS_WITH_DEMONSTRATIONS)
                .collect(Collectors.toSet());
        Notation notation = new Notation(analysed);
        json.objects("cells", analysed.table().conflicts(), cell -> {
            cancellation.check();
            json.field("state", cell.state())
                    .field("token", cell.token())
                    .field("rank", requireNonNull(groups.get(cell.actions())).rank())
                    .field("shifts", cell.hasShift());
            json.numbers("rules", unboxed(cell.reducedRules()));
            json.numbers("access", unboxed(describer.access(cell.state())));
            List<Integer> rules = demonstrated.contains(cell) ? cell.reducedRules() : List.of();
            json.objects("reductions", rules, rule -> firstContext(cell, rule, notation));
        });
    }

    /** {@link ContextsPart} has the others. */
    private void firstContext(Cell cell, int rule, Notation notation) {
        List<ActionContext> contexts = new ContextsPart(analysed).contexts(cell, rule);
        json.field("contextCount", contexts.size());
        if (!contexts.isEmpty()) {
            DemonstrationText text = DemonstrationText.of(analysed, notation, contexts.get(0), cell.token());
            json.object("first", () -> JsonFields.demonstration(json, text));
        }
    }

    /** The states and conflicts that each way of building the tables gives. One that is too large has no counts. */
    void sizes(Cancellation cancellation) {
        Map<TableKind, TableSizes.Size> sizes = TableSizes.of(analysed.model().tables(), cancellation);
        TableKind used = TableKind.of(analysed.model().tables());
        json.objects("sizes", List.of(TableKind.values()), kind -> {
            json.field("name", kind.title()).field("used", kind == used);
            TableSizes.Size size = sizes.get(kind);
            if (size != null) {
                json.numbers("counts", IntStream.of(size.states(), size.shiftReduce(), size.reduceReduce()));
            }
        });
    }

    private static List<Integer> numbersBelow(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private static IntStream unboxed(List<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue);
    }
}
