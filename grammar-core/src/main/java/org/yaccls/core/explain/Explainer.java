package org.yaccls.core.explain;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.automaton.TableSizes;
import org.yaccls.core.automaton.Tables;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.explain.ambiguity.Witness;
import org.yaccls.core.explain.lookahead.Continuations;
import org.yaccls.core.explain.lookahead.LookaheadAutomaton;
import org.yaccls.core.explain.lookahead.LookaheadSearch;
import org.yaccls.core.explain.lostinput.LostInput;
import org.yaccls.core.explain.lostinput.LostInputSearch;
import org.yaccls.core.explain.lostinput.TableFacts;
import org.yaccls.core.explain.merging.ContextTree;
import org.yaccls.core.explain.merging.LeftContext;
import org.yaccls.core.explain.merging.MergeAnalysis;
import org.yaccls.core.explain.merging.StatesKeptApart;
import org.yaccls.core.explain.merging.WrongDecision;
import org.yaccls.core.explain.sample.Demonstration;
import org.yaccls.core.explain.sample.Sample;
import org.yaccls.core.explain.sample.Sampler;
import org.yaccls.core.grammar.Derivation;
import org.yaccls.core.grammar.Expansions;
import org.yaccls.core.grammar.FirstSets;
import org.yaccls.core.grammar.FollowSets;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.GrammarFacts;
import org.yaccls.core.grammar.ReadableNames;
import org.yaccls.core.grammar.Recursion;
import org.yaccls.core.precedence.Operators;
import org.yaccls.core.rootcause.RootCauses;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.Lazy;

/**
 * Explains the conflicts of one set of tables, and remembers the results. Renderers and rewrites ask it for everything:
 * samples, which are cheap, and verdicts, which {@link #investigate} has to search for first.
 *
 * <p>Any thread may ask for samples and for the verdicts known so far while another runs the searches.
 */
public final class Explainer implements TableFacts {
    /** The most tokens, the conflict's own included, that the search for lookahead tries unless told otherwise. */
    public static final int DEFAULT_LOOKAHEAD = 3;

    private static final int LEADING_CELLS = 10;

    private record SampleKey(int state, int token, Action action) {}

    private record Spellings(Map<String, String> literals, Map<String, String> byName) {}

    private final Tables tables;
    private final int maxLookahead;
    private final GrammarFacts facts;
    private final Lazy<Sampler> sampler = new Lazy<>();
    private final Lazy<Optional<Sampler>> mergedSampler = new Lazy<>();
    private final Lazy<Operators> operators = new Lazy<>();
    private final Lazy<RootCauses> rootCauses = new Lazy<>();
    private final Lazy<MergeAnalysis> mergeAnalysis = new Lazy<>();
    private final Lazy<List<WrongDecision>> silentDecisions = new Lazy<>();
    private final Lazy<List<LostInput>> lostInput = new Lazy<>();
    private final Map<SampleKey, Sample> samples = new ConcurrentHashMap<>();
    private final Map<Cell, Verdict> verdicts = new ConcurrentHashMap<>();

    /** So that a thread which asks for the same ones as another waits, and does not search again. */
    private final Map<List<Cell>, Lazy<List<Verdict>>> leadingVerdicts = new ConcurrentHashMap<>();

    /** Verdicts from before the last edit, shown for the cells that have not been investigated since. */
    private final Map<Cell, Verdict> carried;

    /** Those that were last asked for. */
    private volatile @Nullable Spellings spellings;

    public Explainer(Tables tables, int maxLookahead) {
        this(tables, maxLookahead, new GrammarFacts(tables.generated().grammar()), Map.of());
    }

    private Explainer(Tables tables, int maxLookahead, GrammarFacts facts, Map<Cell, Verdict> carried) {
        this.tables = tables;
        this.maxLookahead = maxLookahead;
        this.facts = facts;
        this.carried = carried;
    }

    /** What an explainer hands on after an edit. It can be made while the new tables are being built. */
    public static final class Handover {
        private final GrammarFacts facts;
        private final CarriedVerdicts verdicts;
        private final @Nullable Spellings spellings;

        private Handover(Explainer earlier, Grammar edited, GrammarFacts facts) {
            Map<Cell, Verdict> known = new HashMap<>(earlier.carried);
            known.putAll(earlier.verdicts);
            this.facts = facts;
            this.verdicts = CarriedVerdicts.of(known, earlier.table(), edited);
            this.spellings = earlier.table().grammar().hasSameSymbols(edited) ? earlier.spellings : null;
        }

        /** An explainer that shows the old verdicts of unchanged conflicts until it has its own. */
        public Explainer to(Tables edited, int lookahead) {
            Explainer next = new Explainer(edited, lookahead, facts, verdicts.byCellOf(edited.generated()));
            next.spellings = spellings;
            return next;
        }
    }

    /** The facts must be those of the edited grammar. */
    public Handover handOver(Grammar edited, GrammarFacts facts) {
        return new Handover(this, edited, facts);
    }

    /** A new explainer for other tables, with the same settings. */
    public Explainer of(Tables other) {
        return new Explainer(other, maxLookahead);
    }

    /** The table that the generator builds. */
    @Override
    public ParseTable table() {
        return tables.generated();
    }

    /** Whether a new explainer with these arguments would give the same results, so that this one can be kept. */
    public boolean explains(Tables other, int lookahead) {
        return table().equals(other.generated()) && maxLookahead == lookahead;
    }

    /** Whether samples are cheap by now. The first costs two passes over the whole automaton. */
    public boolean hasSampled() {
        return sampler.isKnown();
    }

    @Override
    public Sampler sampler() {
        return sampler.get(() -> new Sampler(table(), first(), expansions()));
    }

    @Override
    public FirstSets first() {
        return facts.first();
    }

    @Override
    public FollowSets follow() {
        return facts.follow();
    }

    @Override
    public Expansions expansions() {
        return facts.expansions();
    }

    @Override
    public Recursion recursion() {
        return facts.recursion();
    }

    /** The result of {@link ReadableNames#with}, which outlasts most edits. */
    public Map<String, String> readableNames(Map<String, String> literals) {
        Spellings known = spellings;
        if (known == null || !known.literals.equals(literals)) {
            known = new Spellings(literals, ReadableNames.with(literals, table().grammar()));
            spellings = known;
        }
        return known.byName;
    }

    public Operators operators() {
        return operators.get(() -> new Operators(table(), recursion(), first()));
    }

    /** The groups must be all those of the table. */
    public RootCauses rootCauses(List<ConflictGroup> groups) {
        return rootCauses.get(() -> new RootCauses(table(), groups, recursion(), operators()));
    }

    /** One for each action of the cell. */
    public List<Sample> samples(Cell cell) {
        return cell.actions().stream()
                .map(action -> sample(cell, action))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Null in the rare case that {@link Sampler#sample} describes. */
    public @Nullable Sample sample(Cell cell, Action action) {
        SampleKey key = new SampleKey(cell.state(), cell.token(), action);
        return samples.computeIfAbsent(key, unused -> sampler().sample(key.state, key.token, key.action));
    }

    /** The best derivation known for a sample's action: its side of the ambiguity, if there is one. */
    public Derivation derivation(Cell cell, Sample sample) {
        Verdict verdict = verdict(cell);
        Witness witness = verdict == null ? null : verdict.witness();
        Derivation reading = witness == null ? null : witness.treeOf(sample.action());
        return reading != null ? reading : sample.shortest().derivation();
    }

    /** Null until {@link #investigate} has reached the cell, unless its verdict was carried over an edit. */
    public @Nullable Verdict verdict(Cell cell) {
        return verdicts.getOrDefault(cell, carried.get(cell));
    }

    public boolean hasVerdicts(ConflictGroup group) {
        return verdict(group.cells().get(0)) != null;
    }

    /** How many cells have been investigated. */
    public int progress() {
        return verdicts.size();
    }

    /** Finds the cause of each cell. The results depend on the group alone, not on what was asked before. */
    public void investigate(ConflictGroup group, Cancellation cancellation) {
        investigate(group.cells(), cancellation);
    }

    /** The verdicts of the group's first few cells, which stand for the rest where hundreds would take too long. */
    public List<Verdict> leadingVerdicts(ConflictGroup group, Cancellation cancellation) {
        List<Cell> cells = group.cells().subList(0, Math.min(group.cells().size(), LEADING_CELLS));
        return leadingVerdicts.computeIfAbsent(cells, key -> new Lazy<>()).get(() -> {
            investigate(cells, cancellation);
            return cells.stream()
                    .map(cell -> requireNonNull(verdicts.get(cell)))
                    .toList();
        });
    }

    private void investigate(List<Cell> cells, Cancellation cancellation) {
        // Cells are investigated in order, so if the last has a verdict, all have.
        if (verdicts.containsKey(cells.get(cells.size() - 1))) {
            return;
        }
        CauseFinder finder = new CauseFinder(sampler(), this::samples, mergeAnalysis(), maxLookahead, cancellation);
        for (Cell cell : cells) {
            verdicts.put(cell, finder.find(cell));
        }
    }

    public ContextTree contextTree(Cell cell, Cancellation cancellation) {
        return mergeAnalysis().contextTree(cell, cancellation);
    }

    /** Empty if the canonical LR(1) table, from which they are found, is too large. */
    public Optional<StatesKeptApart> statesKeptApart(Cell cell, Cancellation cancellation) {
        return mergedSampler
                .get(() -> TableSizes.mergedIfSmall(tables, cancellation)
                        .map(merged -> new Sampler(merged, first(), expansions())))
                .map(merged -> StatesKeptApart.of(merged, table().automaton().core(cell.state())));
    }

    /** A sentence that shows the first valid action of a leaf of the cell's context tree. */
    public Demonstration demonstration(Cell cell, LeftContext context) {
        return sampler()
                .demonstrate(
                        context.lowestState(),
                        context.statesAboveLowest(),
                        cell.token(),
                        context.valid().get(0));
    }

    /** The verdict's lookahead automaton, or a new one if the verdict did not need any. */
    public LookaheadAutomaton lookahead(Cell cell, Cancellation cancellation) {
        Verdict verdict = verdict(cell);
        if (verdict != null && verdict.lookahead() != null) {
            return verdict.lookahead();
        }
        return LookaheadSearch.run(table().automaton(), cell, maxLookahead, cancellation);
    }

    /** The tokens that can come after the conflict's token if the action is taken. */
    public List<Integer> secondTokens(Cell cell, Action action, Cancellation cancellation) {
        return Continuations.secondTokens(table().automaton(), cell, action, cancellation);
    }

    /** The decisions that merging plus precedence gets wrong although no conflict shows. */
    public List<WrongDecision> silentDecisions(Cancellation cancellation) {
        return silentDecisions.get(() -> {
            if (!MergeAnalysis.mayHaveSilentDecisions(table())) {
                return List.of();
            }
            return mergeAnalysis().silentDecisions(cancellation);
        });
    }

    /** The result of {@link #silentDecisions}, or nothing if that has not run. Never waits. */
    public List<WrongDecision> knownSilentDecisions() {
        return silentDecisions.orElse(List.of());
    }

    /** The valid input that precedence makes the parser reject, other than through merged states. */
    public List<LostInput> lostInput(Cancellation cancellation) {
        return lostInput.get(() -> {
            Set<List<Action>> dueToMerging = silentDecisions(cancellation).stream()
                    .map(wrong -> wrong.cell().offered())
                    .collect(Collectors.toSet());
            return new LostInputSearch(this, cancellation).throughPrecedence(dueToMerging);
        });
    }

    /** The result of {@link #lostInput}, or nothing if that has not run. Never waits. */
    public List<LostInput> knownLostInput() {
        return lostInput.orElse(List.of());
    }

    private MergeAnalysis mergeAnalysis() {
        return mergeAnalysis.get(() -> new MergeAnalysis(tables, sampler()));
    }
}
