package org.yaccls.server.render.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.explain.ambiguity.Witness;
import org.yaccls.core.rewrite.Rewriter;
import org.yaccls.core.rewrite.proposal.RewriteRequest;
import org.yaccls.core.rootcause.RootCause;
import org.yaccls.core.support.Cancellation;
import org.yaccls.server.model.AnalysedGrammar;
import org.yaccls.server.model.Batch;
import org.yaccls.server.render.json.Json;

/**
 * The data behind the explorer and the cross-reference, in named parts. The panel asks for each as it needs it, and a
 * report holds them all. Their types are in report/types.d.ts among the resources.
 */
public record Report(
        String title,
        AnalysedGrammar analysed,
        Supplier<GrammarSource> source,
        Rewriter rewriter,
        Cancellation cancellation) {
    /** A file holds the details of this many groups of conflicts, and the fixes and extended paths of fewer. */
    private static final int MAX_GROUPS_WITH_DETAILS = 200;

    private static final int MAX_GROUPS_WITH_FIXES = 30;

    /** The name of a part about one group, which is given by its rank, or about one of its cells. */
    private static final Pattern GROUP_PART =
            Pattern.compile("(?<kind>conflict|extended|fixes|readings)/(?<rank>[1-9]\\d{0,8})(/(?<cell>\\d{1,9}))?");

    /** Does the searches whose results the parts of a file share, so that those can be written in any order. */
    public void prepare(Batch batch) {
        List<ConflictGroup> groups = analysed.model().groups();
        batch.forEach(
                "Finding causes", groups.stream().limit(MAX_GROUPS_WITH_DETAILS).toList(), group -> analysed.explainer()
                        .leadingVerdicts(group, cancellation));
        // The groups of one root cause share some fixes, and the first of them to be searched pays for those.
        Map<RootCause, List<ConflictGroup>> byCause = groups.stream()
                .limit(MAX_GROUPS_WITH_FIXES)
                .collect(Collectors.groupingBy(analysed::rootCause, LinkedHashMap::new, Collectors.toList()));
        batch.forEach(
                "Checking fixes",
                List.copyOf(byCause.values()),
                ofCause -> ofCause.forEach(group -> rewriter.prepare(rewriteRequest(), group)));
    }

    /** The names of the parts that a file holds. */
    public List<String> parts() {
        int groups = analysed.model().groups().size();
        // The first two take longest, and should not be left for one core at the end.
        List<String> names = new ArrayList<>(List.of("lookahead", "sizes"));
        for (int rank = 1; rank <= Math.min(groups, MAX_GROUPS_WITH_DETAILS); rank++) {
            names.add("conflict/" + rank);
        }
        for (int rank = 1; rank <= Math.min(groups, MAX_GROUPS_WITH_FIXES); rank++) {
            names.add("fixes/" + rank);
            names.add("extended/" + rank);
            ConflictGroup group = analysed.model().groups().get(rank - 1);
            analysed.explainer().leadingVerdicts(group, cancellation);
            Cell example = analysed.causes().example(group);
            if (ReadingsPart.witness(analysed.explainer(), example) != null) {
                names.add(ReadingsPart.name(group, example));
            }
        }
        names.addAll(List.of("overview", "grammar", "states", "cells"));
        names.addAll(new ContextsPart(analysed).namesInFile(cancellation));
        return names;
    }

    /** As JSON; null if there is no such part. */
    public @Nullable String part(String name) {
        Consumer<Json> fields =
                switch (name) {
                    case "overview" -> json -> new OverviewPart(json, analysed).write(title);
                    case "grammar" -> json -> new TableParts(json, analysed).grammar();
                    case "diagrams" -> json -> new DiagramsPart(json, analysed).write();
                    case "states" -> json -> new TableParts(json, analysed).states();
                    case "cells" -> json -> new TableParts(json, analysed).cells(cancellation);
                    case "sizes" -> json -> new TableParts(json, analysed).sizes(cancellation);
                    case "lookahead" -> json -> new LookaheadPart(json, analysed).write(cancellation);
                    default -> name.startsWith("contexts/") ? new ContextsPart(analysed).named(name) : groupPart(name);
                };
        return fields == null ? null : Json.objectText(fields);
    }

    private @Nullable Consumer<Json> groupPart(String name) {
        Matcher matcher = GROUP_PART.matcher(name);
        if (!matcher.matches()) {
            return null;
        }
        List<ConflictGroup> groups = analysed.model().groups();
        int rank = Integer.parseInt(matcher.group("rank"));
        if (rank > groups.size()) {
            return null;
        }
        ConflictGroup group = groups.get(rank - 1);
        String cell = matcher.group("cell");
        return switch (matcher.group("kind")) {
            case "conflict" -> json -> new ConflictPart(json, analysed, group, cancellation).write();
            case "extended" -> json -> new ExtendedPathsPart(json, analysed).write(group, cancellation);
            case "fixes" -> json -> new FixesPart(json, analysed, rewriteRequest()).write(group, rewriter);
            default -> cell == null ? null : readingsPart(group, Integer.parseInt(cell));
        };
    }

    private @Nullable Consumer<Json> readingsPart(ConflictGroup group, int cellIndex) {
        if (cellIndex >= group.cells().size()) {
            return null;
        }
        analysed.explainer().leadingVerdicts(group, cancellation);
        Cell cell = group.cells().get(cellIndex);
        Witness witness = ReadingsPart.witness(analysed.explainer(), cell);
        if (witness == null) {
            return null;
        }
        return json -> new ReadingsPart(json, rewriteRequest(), rewriter).write(group, cell, witness);
    }

    private RewriteRequest rewriteRequest() {
        return new RewriteRequest(
                source.get(), analysed.model(), analysed.context().literals().get(), cancellation);
    }
}
