package org.yaccls.core.automaton;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yaccls.core.analysis.Analysis;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.grammar.GrammarChange;
import org.yaccls.core.support.Cancellation;

/** Tables that are made from those before an edit must equal fresh ones. */
class IncrementalTablesTest {
    private static final int ROUNDS = Integer.getInteger("yaccls.rounds", 150);
    private static final long SEED = Long.getLong("yaccls.seed", 1);
    private static final int EDITS_PER_ROUND = 25;

    @Test
    void randomEditsGiveTheTablesOfAFreshBuild() {
        int compared = 0;
        for (int round = 0; round < ROUNDS; round++) {
            EditedGrammar grammar = new EditedGrammar(new Random(SEED * 1_000_003 + round));
            Tables earlier = null;
            for (int edit = 0; edit < EDITS_PER_ROUND; edit++) {
                String before = grammar.text();
                grammar.edit();
                Model fresh = Analysis.of(grammar.text()).model();
                if (fresh != null) {
                    earlier = Tables.build(fresh.table().specification(), earlier, Cancellation.NEVER);
                    assertThat(describe(earlier.generated()))
                            .as("%s\nbecomes\n%s", before, grammar.text())
                            .isEqualTo(describe(fresh.table()));
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(ROUNDS * EDITS_PER_ROUND / 2);
    }

    @Test
    void onlyTheStatesThatOpenTheEditedNonterminalAreClosedAgain() {
        String text = "%%\ns: 'a' x 'b' | 'c' { f(); } y 'd' ;\nx: 'e' ;\ny: 'f' { g(); } 'g' ;\n";
        Model before = Analysis.of(text).model();
        Model after =
                Analysis.of(text.replace("'e' ;", "'e' | 'e' { h(); } 'b' ;")).model();
        AutomatonChange change = new AutomatonChange(
                before.table().automaton(), new GrammarChange(before.grammar(), after.grammar()), Cancellation.NEVER);
        assertThat(IntStream.range(0, change.after().stateCount())
                        .filter(state -> !change.isUntouched(state))
                        .mapToObj(state -> after.grammar().name(change.after().accessingSymbol(state))))
                .containsExactly("'a'", "'e'", "$@2", "'b'");
    }

    private static List<String> describe(ParseTable table) {
        Automaton automaton = table.automaton();
        List<String> lines = new ArrayList<>();
        for (int state = 0; state < automaton.stateCount(); state++) {
            lines.add(state + " as " + table.number(state) + ": " + Arrays.toString(automaton.kernel(state))
                    + " to " + Arrays.toString(automaton.targets(state)) + " shifts "
                    + automaton.shifts(state).tokens()
                    + " reduces " + Arrays.toString(automaton.reductions(state)) + " " + table.cells(state));
            for (int index = 0; index < automaton.reductions(state).length; index++) {
                lines.add("LA " + table.lookaheads().ofReduction(state, index));
            }
            for (int go = automaton.firstGoto(state); go < automaton.firstGoto(state + 1); go++) {
                lines.add("Follow " + table.lookaheads().follow(go));
            }
        }
        return lines;
    }

    /** Large and sparse enough that an edit leaves most states alone. Its tokens fill about one word of a set. */
    private static final class EditedGrammar {
        private static final int NONTERMINALS = 12;

        private final Random random;
        private final List<String> tokens = new ArrayList<>();

        /** Each is a left-hand side, and then the symbols. */
        private final List<List<String>> rules = new ArrayList<>();

        EditedGrammar(Random random) {
            this.random = random;
            IntStream.range(0, 58 + random.nextInt(5)).forEach(token -> tokens.add("T" + token));
            for (int nonterminal = 0; nonterminal < NONTERMINALS; nonterminal++) {
                rules.add(new ArrayList<>(List.of("n" + nonterminal, token())));
                rules.add(randomRule("n" + nonterminal));
                rules.add(randomRule("n" + nonterminal));
            }
        }

        private String token() {
            return tokens.get(tokens.size() - 1 - random.nextInt(10));
        }

        private String nonterminal() {
            return "n" + random.nextInt(NONTERMINALS);
        }

        private String symbol() {
            if (random.nextInt(30) == 0) {
                return "{ f(); }";
            }
            return random.nextInt(100) < 55 ? token() : nonterminal();
        }

        private List<String> randomRule(String lhs) {
            List<String> rule = new ArrayList<>(List.of(lhs));
            for (int length = random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(4); length > 0; length--) {
                rule.add(symbol());
            }
            return rule;
        }

        void edit() {
            do {
                editOnce();
            } while (random.nextInt(4) == 0);
        }

        private void editOnce() {
            int index = random.nextInt(rules.size());
            List<String> rule = rules.get(index);
            switch (random.nextInt(12)) {
                case 0, 1 -> rules.add(index, randomRule(nonterminal()));
                case 2, 3, 4 -> remove(index);
                case 5 -> rules.add(index, new ArrayList<>(rule.subList(0, 1 + random.nextInt(rule.size()))));
                case 6, 7 -> rule.add(1 + random.nextInt(rule.size()), symbol());
                case 8, 9 -> {
                    if (rule.size() > 1) {
                        rule.remove(1 + random.nextInt(rule.size() - 1));
                    }
                }
                case 10 -> Collections.swap(rules, index, random.nextInt(rules.size()));
                default -> {
                    String token = "T" + tokens.size();
                    tokens.add(tokens.size() - random.nextInt(3), token);
                    rule.add(token);
                    Collections.swap(tokens, tokens.size() - 1, tokens.size() - 1 - random.nextInt(4));
                }
            }
        }

        private void remove(int index) {
            String lhs = rules.get(index).get(0);
            if (rules.stream().filter(rule -> rule.get(0).equals(lhs)).count() > 1) {
                rules.remove(index);
            }
        }

        String text() {
            return "%token " + String.join(" ", tokens) + "\n%left T55\n%nonassoc T56\n%start n0\n%%\n"
                    + rules.stream()
                            .map(rule -> rule.get(0) + ": " + String.join(" ", rule.subList(1, rule.size())) + " ;\n")
                            .collect(Collectors.joining());
        }
    }
}
