package org.yaccls.core.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.grammar.GrammarFacts;
import org.yaccls.core.testing.Grammars;

class CarriedVerdictsTest {
    private static final String AMBIGUOUS = "e: e '+' e | 'n';";
    private static final String NEEDS_LOOKAHEAD = "e: x 'a' 'b' | y 'a' 'c'; x: 'n'; y: 'n';";

    private Model edited;

    /** The verdict of the only conflict after an edit, before any new search. */
    private Verdict carried(String rulesBefore, String rulesAfter) {
        Explainer before = Grammars.investigated(Grammars.model("%%\n" + rulesBefore));
        edited = Grammars.model("%%\n" + rulesAfter);
        assertThat(edited.table().conflicts()).hasSize(1);
        return before.handOver(edited.grammar(), new GrammarFacts(edited.grammar()))
                .to(edited.tables(), Explainer.DEFAULT_LOOKAHEAD)
                .verdict(edited.table().conflicts().get(0));
    }

    private List<String> names(List<Integer> symbols) {
        return Grammars.names(edited.grammar(), symbols);
    }

    @Test
    void aWitnessGetsTheNewNumbers() {
        Verdict verdict = carried("s: e;" + AMBIGUOUS, "s: 'z' | e;" + AMBIGUOUS);

        assertThat(names(verdict.witness().firstTree().frontier().before())).containsExactly("e", "'+'", "e");
        assertThat(names(verdict.witness().secondTree().frontier().after())).containsExactly("'+'", "e", "$end");
    }

    @Test
    void aWitnessIsDroppedIfOneOfItsRulesIsGone() {
        assertThat(carried("s: e;" + AMBIGUOUS, "s: e ';';" + AMBIGUOUS)).isNull();
    }

    @Test
    void lookaheadStringsGetTheNewNumbers() {
        Verdict verdict = carried("s: e;" + NEEDS_LOOKAHEAD, "s: 'z' | e;" + NEEDS_LOOKAHEAD);

        assertThat(verdict.lookahead().paths())
                .map(path -> names(path.tokens()))
                .containsExactly(List.of("'a'", "'b'"), List.of("'a'", "'c'"));
    }

    @Test
    void lookaheadStringsAreDroppedIfOneOfTheirTokensIsGone() {
        assertThat(carried("s: e;" + NEEDS_LOOKAHEAD, "s: e;" + NEEDS_LOOKAHEAD.replace("'c'", "'d'")))
                .isNull();
    }
}
