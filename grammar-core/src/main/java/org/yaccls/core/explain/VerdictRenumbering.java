package org.yaccls.core.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.explain.ambiguity.Witness;
import org.yaccls.core.explain.lookahead.DistantDecision;
import org.yaccls.core.explain.lookahead.LookaheadAutomaton;
import org.yaccls.core.grammar.Derivation;

/** Translates verdicts into the numbers of an edited grammar. */
final class VerdictRenumbering {
    private final GrammarRenumbering renumbering;

    VerdictRenumbering(GrammarRenumbering renumbering) {
        this.renumbering = renumbering;
    }

    /** Without the wrong decision, which belongs to a cell of the old table. Empty if its evidence is gone. */
    Optional<Verdict> renumbered(Verdict old) {
        Witness witness = old.witness();
        if (witness != null) {
            witness = renumbered(witness);
            if (witness == null) {
                return Optional.empty();
            }
        }
        LookaheadAutomaton lookahead = old.lookahead();
        if (lookahead != null) {
            lookahead = renumbered(lookahead);
            if (lookahead == null) {
                return Optional.empty();
            }
        }
        DistantDecision distant = old.distantDecision();
        if (distant != null) {
            distant = renumbered(distant);
            if (distant == null) {
                return Optional.empty();
            }
        }
        return Optional.of(new Verdict(old.cause(), witness, lookahead, distant, old.merging(), null));
    }

    private @Nullable Witness renumbered(Witness old) {
        Derivation firstTree = renumbering.tree(old.firstTree());
        Derivation secondTree = renumbering.tree(old.secondTree());
        if (firstTree == null || secondTree == null) {
            return null;
        }
        return new Witness(
                renumbering.action(old.first()),
                firstTree,
                renumbering.action(old.second()),
                secondTree,
                old.obeysPrecedence());
    }

    private @Nullable DistantDecision renumbered(DistantDecision old) {
        List<LookaheadAutomaton.Path> examples = renumbered(old.examples());
        return examples == null ? null : new DistantDecision(old.tokensNeeded(), examples);
    }

    private @Nullable LookaheadAutomaton renumbered(LookaheadAutomaton old) {
        List<LookaheadAutomaton.Path> paths = renumbered(old.paths());
        return paths == null ? null : new LookaheadAutomaton(old.limit(), paths, old.isComplete());
    }

    private @Nullable List<LookaheadAutomaton.Path> renumbered(List<LookaheadAutomaton.Path> old) {
        List<LookaheadAutomaton.Path> paths = new ArrayList<>();
        for (LookaheadAutomaton.Path path : old) {
            List<Integer> tokens = renumbering.tokens(path.tokens());
            if (tokens == null) {
                return null;
            }
            paths.add(new LookaheadAutomaton.Path(tokens, renumbering.actions(path.actions()), path.length()));
        }
        return List.copyOf(paths);
    }
}
