package org.yaccls.core.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.explain.ambiguity.Witness;
import org.yaccls.core.explain.lookahead.DistantDecision;
import org.yaccls.core.explain.lookahead.LookaheadAutomaton;
import org.yaccls.core.grammar.Derivation;
import org.yaccls.core.support.IntKey;

/**
 * Carries verdicts over to the tables of an edited grammar, so that a conflict which the edit left alone keeps its
 * explanation until the search has confirmed it. A verdict is dropped if its evidence uses a rule or token that is
 * gone.
 */
final class CarriedVerdicts {
    /** What identifies a conflict across an edit, which changes the numbers of states. In the new grammar's numbers. */
    private record ConflictKey(IntKey kernel, int token, List<Action> actions) {}

    private final Automaton before;
    private final GrammarRenumbering renumbering;

    private CarriedVerdicts(ParseTable before, ParseTable after) {
        this.before = before.automaton();
        this.renumbering = new GrammarRenumbering(before.grammar(), after.grammar());
    }

    static Map<Cell, Verdict> carry(Map<Cell, Verdict> known, ParseTable before, ParseTable after) {
        if (known.isEmpty() || after.conflicts().isEmpty()) {
            return Map.of();
        }
        return new CarriedVerdicts(before, after).carryTo(conflictsByKey(after), known);
    }

    private static Map<ConflictKey, Cell> conflictsByKey(ParseTable table) {
        Map<ConflictKey, Cell> conflicts = new HashMap<>();
        for (Cell cell : table.conflicts()) {
            if (!isInSplitState(table.automaton(), cell)) {
                IntKey kernel = new IntKey(table.automaton().kernel(cell.state()));
                conflicts.put(new ConflictKey(kernel, cell.token(), cell.actions()), cell);
            }
        }
        return conflicts;
    }

    /** The copies that IELR and canonical LR make of a state have its items, so no key tells them apart. */
    private static boolean isInSplitState(Automaton automaton, Cell cell) {
        return automaton.core(cell.state()) != cell.state();
    }

    private Map<Cell, Verdict> carryTo(Map<ConflictKey, Cell> newConflicts, Map<Cell, Verdict> known) {
        Map<Cell, Verdict> carried = new HashMap<>();
        known.forEach((oldCell, verdict) -> {
            Cell newCell = newConflicts.get(keyOfOld(oldCell));
            if (newCell != null && !isInSplitState(before, oldCell)) {
                renumbered(verdict).ifPresent(renumbered -> carried.put(newCell, renumbered));
            }
        });
        return carried;
    }

    private ConflictKey keyOfOld(Cell cell) {
        IntKey kernel = new IntKey(renumbering.items(before.kernel(cell.state())));
        return new ConflictKey(kernel, renumbering.symbol(cell.token()), renumbering.actions(cell.actions()));
    }

    /** Without the wrong decision, which belongs to a cell of the old table. */
    private Optional<Verdict> renumbered(Verdict old) {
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
