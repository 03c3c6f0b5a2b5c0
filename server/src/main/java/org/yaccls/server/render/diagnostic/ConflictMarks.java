package org.yaccls.server.render.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.history.NewConflicts;
import org.yaccls.core.rootcause.RootCause;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Severity;
import org.yaccls.core.text.Span;
import org.yaccls.server.model.AnalysedGrammar;
import org.yaccls.server.model.Batch;
import org.yaccls.server.render.prose.NewConflictsText;

/**
 * Marks each edited alternative that has brought conflicts, in place of the rules far away that have them. All other
 * conflicts keep the diagnostics of their root causes.
 */
final class ConflictMarks {
    private final AnalysedGrammar analysed;
    private final ConflictDiagnostics byCause;

    ConflictMarks(AnalysedGrammar analysed) {
        this.analysed = analysed;
        this.byCause = new ConflictDiagnostics(analysed);
    }

    /** Those of all conflicts, new or old. */
    List<Diagnostic> all() {
        List<Supplier<Diagnostic>> all = new ArrayList<>();
        for (NewConflicts brought : analysed.history().newConflicts()) {
            Span span = analysed.ruleSpan(brought.rule());
            if (span != null) {
                byAcceptance(brought.groups()).forEach(groups -> all.add(() -> mark(brought, groups, span)));
            }
        }
        for (RootCause cause : analysed.rootCauses()) {
            List<ConflictGroup> old = cause.groups().stream()
                    .map(this::withoutNewCells)
                    .filter(group -> !group.cells().isEmpty())
                    .toList();
            byAcceptance(old).forEach(groups -> all.add(() -> byCause.of(cause, groups)));
        }
        return Batch.SILENT.map("Wording the conflicts", all, Supplier::get);
    }

    /** The unedited groups in one list, or in two if only some of them are accepted. */
    private Stream<List<ConflictGroup>> byAcceptance(List<ConflictGroup> groups) {
        Map<Boolean, List<ConflictGroup>> parts = groups.stream()
                .filter(analysed::isUnedited)
                .collect(Collectors.partitioningBy(analysed.acceptance()::isAccepted));
        return parts.values().stream().filter(part -> !part.isEmpty());
    }

    private ConflictGroup withoutNewCells(ConflictGroup group) {
        List<Cell> old = group.cells().stream()
                .filter(cell -> analysed.history().culprit(cell).isEmpty())
                .toList();
        return group.withCells(old);
    }

    private Diagnostic mark(NewConflicts brought, List<ConflictGroup> groups, Span span) {
        // Where a single diagnostic would stand at the alternative anyway, it reads as it does on the command line.
        RootCause cause = analysed.rootCause(groups.get(0));
        boolean hasOneCause = groups.stream().map(analysed::rootCause).allMatch(cause::equals);
        if (hasOneCause && brought.unusedRules().isEmpty()) {
            Diagnostic usual = byCause.of(cause, groups);
            if (usual.span().equals(span)) {
                return usual;
            }
        }
        NewConflictsText text = new NewConflictsText(analysed, brought, groups);
        Code code = groups.stream().anyMatch(ConflictGroup::hasShift) ? Code.SHIFT_REDUCE : Code.REDUCE_REDUCE;
        Severity severity = analysed.acceptance().isAccepted(groups.get(0)) ? Severity.HINT : Severity.WARNING;
        return new Diagnostic(code, severity, span, text.message(), text.related());
    }

    /** Leaves out the warnings of unused rules that the mark of an edited alternative tells of. */
    List<Diagnostic> withoutConsequences(List<Diagnostic> findings) {
        Set<Span> unused = analysed.history().newConflicts().stream()
                .filter(brought -> !brought.groups().stream().allMatch(analysed.acceptance()::isAccepted))
                .flatMap(brought -> brought.unusedRules().stream())
                .flatMap(rule -> Stream.ofNullable(analysed.ruleSpan(rule)))
                .collect(Collectors.toSet());
        return findings.stream()
                .filter(found -> found.code() != Code.RULE_NEVER_REDUCED || !unused.contains(found.span()))
                .toList();
    }
}
