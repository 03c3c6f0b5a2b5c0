package org.yaccls.core.assist;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.conflict.Acceptance;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.edit.EditWarnings;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.edit.change.GrammarChanges;
import org.yaccls.core.explain.Cause;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.explain.Verdict;
import org.yaccls.core.grammar.RuleName;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.syntax.definition.Host;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.WordSearch;

/**
 * Accepts a conflict that is no ambiguity by asking for a GLR parser, which tries each action until the input rules out
 * all but one.
 *
 * <pre>
 * s: x B C | y B D ;   →   %glr-parser
 * x: A ;  y: A ;           %expect-rr 1
 *                          and the same rules
 * </pre>
 */
public final class SwitchToGlr {
    /** What changes for the grammar's code. The edit puts it into a comment. */
    public static final List<String> EFFECT_ON_ACTIONS = List.of(
            "While the GLR parser tries several readings, actions wait until one is left.",
            "They then run too late to steer the lexer, and yyclearin discards no token.",
            "In them, yychar and yylval are those of the time when the rule ended.");

    private static final String KIND = "glr";
    private static final String DIRECTIVE = "%glr-parser";

    /** The cause of every conflict must be found, which for more would keep the user waiting. */
    private static final int MAX_CONFLICTS = 100;

    private static final Set<String> LOOKAHEAD_USES = Set.of("yyclearin", "yychar");

    private final GrammarSource source;
    private final Model model;
    private final Explainer explainer;
    private final Cancellation cancellation;

    public SwitchToGlr(GrammarSource source, Model model, Explainer explainer, Cancellation cancellation) {
        this.source = source;
        this.model = model;
        this.explainer = explainer;
        this.cancellation = cancellation;
    }

    /** Empty unless the dialect has GLR parsers, and every conflict of the group is shown to be no ambiguity. */
    public Optional<Assist> offer(ConflictGroup group) {
        boolean isAvailable =
                source.reading().dialect().glossary().directive(DIRECTIVE).isPresent()
                        && !source.definition().options().glr()
                        && model.table().conflicts().size() <= MAX_CONFLICTS;
        if (!isAvailable || !isUnambiguous(group)) {
            return Optional.empty();
        }
        Optional<String> obstacle = new GlrObstacles(source).first().or(this::ambiguityElsewhere);
        if (obstacle.isPresent()) {
            return Optional.of(new Assist(KIND, "Accept with " + DIRECTIVE, source.text(), obstacle.get()));
        }
        return withDirectives().map(text -> new Assist(KIND, title(), text));
    }

    /** The first few verdicts are known already, and mostly settle it. */
    private boolean isUnambiguous(ConflictGroup group) {
        return explainer.leadingVerdicts(group, cancellation).stream().allMatch(Verdict::isUnambiguous)
                && verdicts(group).allMatch(Verdict::isUnambiguous);
    }

    private Stream<Verdict> verdicts(ConflictGroup group) {
        explainer.investigate(group, cancellation);
        return group.cells().stream().map(cell -> requireNonNull(explainer.verdict(cell)));
    }

    /** A GLR parser has no default action, so it would reject input with two readings, which parses today. */
    private Optional<String> ambiguityElsewhere() {
        return model.groups().stream()
                .filter(group -> verdicts(group).anyMatch(verdict -> verdict.cause() == Cause.AMBIGUOUS))
                .findFirst()
                .map(group -> "the conflict in " + ownerOf(group)
                        + " is an ambiguity, which a GLR parser reports as an error in the input; settle that first");
    }

    private String ownerOf(ConflictGroup group) {
        return "`" + RuleName.allOf(model.grammar()).get(group.losingRule()) + "`";
    }

    private Optional<String> withDirectives() {
        GrammarChanges changes = new GrammarChanges(source, new EditWarnings());
        String lineEnd = Lines.lineEnd(source.text());
        changes.declare("/* " + String.join(lineEnd + "   ", EFFECT_ON_ACTIONS) + " */" + lineEnd + DIRECTIVE);
        GrammarSource glr = changes.apply();
        if (glr == null) {
            return Optional.empty();
        }
        return Optional.ofNullable(CorrectExpect.withRightCounts(glr, Acceptance.Counts.of(model.table())))
                .map(GrammarSource::text);
    }

    /** What the author should weigh in this grammar, as clauses. */
    public List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        long undecided = model.groups().stream()
                .flatMap(this::verdicts)
                .filter(verdict -> !verdict.isUnambiguous())
                .count();
        if (undecided > 0) {
            String others = undecided == 1 ? "1 other conflict" : undecided + " other conflicts";
            cautions.add(others + " may be ambiguous, which is then an error at run time");
        }
        if (source.definition().host().language() == Host.Language.CPP) {
            cautions.add("in C++ all values must then be plain data");
        }
        WordSearch.first(source.text(), "yyc", LOOKAHEAD_USES)
                .ifPresent(word -> cautions.add("check the uses of " + word));
        return cautions;
    }

    private String title() {
        List<String> cautions = cautions();
        String title =
                "Accept with " + DIRECTIVE + ": the parser tries each reading, and actions wait until one is left";
        return cautions.isEmpty() ? title : title + " (" + String.join("; ", cautions) + ")";
    }
}
