package org.yaccls.core.compare.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.ShiftRow;
import org.yaccls.core.compare.lockstep.Lockstep;
import org.yaccls.core.compare.lockstep.OldOrNew;
import org.yaccls.core.compare.lockstep.ParserMoves;
import org.yaccls.core.compare.lockstep.StackWindow;
import org.yaccls.core.compare.lockstep.StatePair;
import org.yaccls.core.compare.sentence.SentenceBuilder;
import org.yaccls.core.compare.sentence.SymbolString;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Budget;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.CostQueue;
import org.yaccls.core.support.FrozenBits;

/**
 * Pairs the states that two parsers reach by pushing the same symbols, and finds the tokens on which a pair disagrees.
 * If none does, the parsers make the same moves on every input. With an unchanged automaton each state is paired with
 * itself, and this is a comparison of the reachable cells.
 */
public final class StateMatching {
    /** Both parsers push a symbol onto a context, which gives the pair of states, and then disagree on the tokens. */
    record Disagreement(SearchContext below, int symbol, StatePair states, FrozenBits tokens) {}

    /** A pair of states, with the symbol that leads into it. */
    private record Match(int number, SearchContext context, SymbolString symbol, FrozenBits disagreement) {
        /** A way into it. Its window holds just that symbol. */
        SearchContext.Caller callerFrom(SearchContext below) {
            return new SearchContext.Caller(below, StackWindow.holding(context.states), symbol);
        }
    }

    /**
     * A context whose transitions have been followed.
     *
     * @param firstTokens the tokens that can come next there; null if any can
     */
    private record Visit(
            int serial, SearchContext context, @Nullable FrozenBits firstTokens) {}

    /**
     * What is told of an exploration.
     *
     * @param onDisagreement of each way into a pair that disagrees
     * @param onCaller of each new way into a pair whose {@link #callers} have been asked for
     */
    record Listener(Consumer<Disagreement> onDisagreement, BiConsumer<SearchContext, SearchContext.Caller> onCaller) {}

    private final Lockstep lockstep;
    private final Automaton before;
    private final Automaton after;
    private final SentenceBuilder sentenceBuilder;
    private final Budget budget;
    private final List<Match> matches = new ArrayList<>();

    /** Nearly every old state has one partner, and this finds it without hashing. */
    private final @Nullable Match[] firstByOldState;

    private final Map<StatePair, Match> furtherMatches = new HashMap<>();

    private final IdleTransitions idle;

    private final List<List<Visit>> visitsByOldState;
    private int visitCount;

    private final CostQueue unexplored;
    private final BitSet explored = new BitSet();

    /** The matches whose contexts list their callers. Those of the others are never needed, and are very many. */
    private final BitSet listsCallers = new BitSet();

    private boolean endsAlike = true;

    public StateMatching(Lockstep lockstep, SentenceBuilder sentenceBuilder, Cancellation cancellation) {
        this.lockstep = lockstep;
        this.sentenceBuilder = sentenceBuilder;
        this.budget = Budget.unlimited(cancellation);
        before = lockstep.oldMoves().automaton();
        after = lockstep.newMoves().automaton();
        int oldStates = before.stateCount();
        firstByOldState = new Match[oldStates];
        idle = new IdleTransitions(before);
        unexplored = new CostQueue(oldStates);
        visitsByOldState = new ArrayList<>(Collections.nCopies(oldStates, List.of()));
    }

    SearchContext start() {
        return match(StatePair.START, Grammar.END).context;
    }

    /** Every pair so far, but for those that only reduce alike. */
    List<SearchContext> contexts() {
        return matches.stream().map(Match::context).toList();
    }

    /** Pairs all states from the start on, and returns the pairs that disagree, with the tokens on which they do. */
    public Map<StatePair, FrozenBits> allDisagreements() {
        explore(start(), null, new Listener(disagreement -> {}, (callee, caller) -> {}));
        Map<StatePair, FrozenBits> disagreements = new LinkedHashMap<>();
        for (Match match : matches) {
            if (!match.disagreement.isEmpty()) {
                disagreements.put(match.context.states, match.disagreement);
            }
        }
        return disagreements;
    }

    /** False if one parser can accept where the other reads on, which takes a rule with the end token in it. */
    boolean endsAlike() {
        return endsAlike;
    }

    /**
     * Follows every symbol that both parsers can push from the context on, nearest first.
     *
     * @param firstTokens the tokens that can come next in that context; null if any can
     */
    void explore(SearchContext from, @Nullable FrozenBits firstTokens, Listener listener) {
        follow(new Visit(visitCount++, from, firstTokens), listener);
        for (int number = unexplored.take(); number >= 0; number = unexplored.take()) {
            explored.set(number);
            follow(new Visit(visitCount++, matches.get(number).context, null), listener);
        }
    }

    private void follow(Visit visit, Listener listener) {
        StatePair states = visit.context.states;
        if (before.transitionCount(states.before()) == 0) {
            return;
        }
        budget.spend(1);
        remember(visit);
        followShifts(visit, listener);
        long length = visit.context.accessInput.length();
        int newGoto = after.firstGoto(states.after());
        int newGotoEnd = after.firstGoto(states.after() + 1);
        for (int go = before.firstGoto(states.before()); go < before.firstGoto(states.before() + 1); go++, newGoto++) {
            if (newGoto >= newGotoEnd || !idle.isIdle(before.gotoTarget(go), after.gotoTarget(newGoto), length)) {
                followTo(before.gotoTarget(go), visit, listener);
            }
        }
    }

    private void followShifts(Visit visit, Listener listener) {
        ShiftRow oldRow = before.shifts(visit.context.states.before());
        ShiftRow newRow = after.shifts(visit.context.states.after());
        long length = visit.context.accessInput.length();
        for (int target : idle.busyTargets(oldRow, newRow, length)) {
            followTo(target, visit, listener);
        }
    }

    private void followTo(int target, Visit visit, Listener listener) {
        SearchContext from = visit.context;
        long length = from.accessInput.length();
        int symbol = lockstep.oldMoves().accessingSymbol(target);
        int partner = partner(visit, symbol);
        if (partner == ParserMoves.NO_STATE || idle.isIdle(target, partner, length)) {
            return;
        }
        if (firstByOldState[target] == null && onlyReduceAlike(target, partner)) {
            idle.setPartner(target, partner);
            idle.idleFrom(target, 0);
            return;
        }
        Match match = match(new StatePair(target, partner), symbol);
        if (!explored.get(match.number) && unexplored.offer(match.number, length + match.symbol.length())) {
            match.context.accessInput = from.accessInput.then(match.symbol);
            noteWhenIdle(match, length);
        }
        if (listsCallers.get(match.number)) {
            SearchContext.Caller caller = match.callerFrom(from);
            match.context.callers.add(caller);
            listener.onCaller.accept(match.context, caller);
        }
        if (!match.disagreement.isEmpty()) {
            listener.onDisagreement.accept(new Disagreement(from, symbol, match.context.states, match.disagreement));
        }
    }

    /** Whether both states do nothing but reduce, and agree in that. Half of all pairs are such, and need no match. */
    private boolean onlyReduceAlike(int oldState, int newState) {
        return before.transitionCount(oldState) == 0
                && after.transitionCount(newState) == 0
                && !before.accepts(oldState)
                && !after.accepts(newState)
                && lockstep.disagreement(new StatePair(oldState, newState)).isEmpty();
    }

    private void remember(Visit visit) {
        int state = visit.context.states.before();
        if (visitsByOldState.get(state).isEmpty()) {
            visitsByOldState.set(state, new ArrayList<>(1));
        }
        visitsByOldState.get(state).add(visit);
    }

    private void noteWhenIdle(Match match, long fromLength) {
        int state = match.context.states.before();
        boolean isWatched = !match.disagreement.isEmpty() || listsCallers.get(match.number);
        if (isFirstPartner(match.context.states) && !isWatched) {
            idle.idleFrom(state, fromLength);
        }
    }

    /** The ways into any context so far. Those into a pair of states are looked up when first asked for. */
    List<SearchContext.Caller> callers(SearchContext context) {
        Match match = knownMatch(context.states);
        if (match != null && match.context.equals(context) && !listsCallers.get(match.number)) {
            listsCallers.set(match.number);
            if (isFirstPartner(context.states)) {
                idle.watch(context.states.before());
            }
            visitsLeadingTo(context.states).forEach(visit -> context.callers.add(match.callerFrom(visit.context)));
        }
        return context.callers;
    }

    private List<Visit> visitsLeadingTo(StatePair states) {
        List<Visit> visits = new ArrayList<>();
        for (int below : before.predecessors(states.before())) {
            for (Visit visit : visitsByOldState.get(below)) {
                if (partner(visit, lockstep.oldMoves().accessingSymbol(states.before())) == states.after()) {
                    visits.add(visit);
                }
            }
        }
        visits.sort(Comparator.comparingInt(Visit::serial));
        return visits;
    }

    private boolean isFirstPartner(StatePair states) {
        return idle.partnerOf(states.before()) == states.after();
    }

    private @Nullable Match knownMatch(StatePair states) {
        Match first = firstByOldState[states.before()];
        return first == null || isFirstPartner(states) ? first : furtherMatches.get(states);
    }

    private Match match(StatePair states, int symbol) {
        Match match = knownMatch(states);
        if (match != null) {
            return match;
        }
        match = new Match(
                matches.size(),
                new SearchContext(states),
                sentenceBuilder.inputOf(symbol),
                lockstep.disagreement(states));
        matches.add(match);
        if (firstByOldState[states.before()] == null) {
            firstByOldState[states.before()] = match;
            idle.setPartner(states.before(), states.after());
        } else {
            furtherMatches.put(states, match);
        }
        endsAlike &= lockstep.oldMoves().accepts(states.before())
                == lockstep.newMoves().accepts(states.after());
        return match;
    }

    /** As for a pair of states, but the symbol must also be able to come next in the visited context. */
    private int partner(Visit visit, int symbol) {
        boolean canComeNext = visit.firstTokens == null || canStartWith(symbol, visit.firstTokens);
        return canComeNext ? partner(visit.context.states, symbol) : ParserMoves.NO_STATE;
    }

    boolean canStartWith(int symbol, FrozenBits tokens) {
        return lockstep.alphabet().isToken(symbol) ? tokens.get(symbol) : sentenceBuilder.startsWithAny(symbol, tokens);
    }

    /**
     * The new parser's state after a symbol that the old one has a transition on; {@link ParserMoves#NO_STATE} unless
     * both can push it.
     */
    private int partner(StatePair states, int symbol) {
        if (lockstep.alphabet().isToken(symbol) && !bothShift(states, symbol)) {
            return ParserMoves.NO_STATE;
        }
        return lockstep.newMoves().target(states.after(), symbol);
    }

    private boolean bothShift(StatePair states, int token) {
        return lockstep.oldMoves().shifts(states.before(), token)
                && lockstep.newMoves().shifts(states.after(), token);
    }

    /** The tokens on which both parsers, from these states, can read the rest of an old item and reduce its rule. */
    FrozenBits finishTogether(StatePair from, int item) {
        Grammar grammar = lockstep.oldMoves().grammar();
        StatePair states = from;
        for (int at = item; grammar.symbolAfterDot(at) != Grammar.NO_SYMBOL; at++) {
            int symbol = lockstep.alphabet().shared(OldOrNew.OLD, grammar.symbolAfterDot(at));
            int partner = partner(states, symbol);
            if (partner == ParserMoves.NO_STATE) {
                return FrozenBits.EMPTY;
            }
            states = new StatePair(lockstep.oldMoves().target(states.before(), symbol), partner);
        }
        for (ParserMoves.Reduction reduction :
                lockstep.oldMoves().row(states.before()).reductions()) {
            if (reduction.rule() == grammar.rule(item)) {
                return reduction
                        .tokens()
                        .common(lockstep.newMoves().row(states.after()).tokensOfAlike(reduction));
            }
        }
        return FrozenBits.EMPTY;
    }
}
