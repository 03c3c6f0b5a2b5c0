package org.yaccls.server.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.yaccls.core.edit.Source;
import org.yaccls.core.rewrite.Refactoring;
import org.yaccls.core.rewrite.Rewrite;
import org.yaccls.core.rewrite.Rewriter;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.text.Span;
import org.yaccls.server.render.ConflictDiagnostics;
import org.yaccls.server.render.FileReport;
import org.yaccls.server.render.PlainText;
import org.yaccls.server.render.Subject;
import org.yaccls.server.render.TextReport;

/** The rewrites of one file, in the order in which {@code fix} numbers them. */
final class FixList {
    /** The rewrites for one finding or place. */
    record Section(String heading, List<Rewrite> rewrites) {}

    private final FileReport report;
    private final Subject subject;
    private final Source source;
    private final Rewriter rewriter;

    /** The file must have tables. */
    FixList(FileReport report) {
        this.report = report;
        this.subject = requireNonNull(report.subject());
        this.source = new Source(report.analysis().reading(), subject.model().source());
        this.rewriter = new Rewriter(subject.explainer());
    }

    /** Computed as the stream is read. */
    Stream<Section> all() {
        ConflictDiagnostics diagnostics = new ConflictDiagnostics(subject);
        Stream<Section> conflicts = subject.model().groups().stream().map(group -> {
            List<Rewrite> rewrites = rewriter.fixes(source, subject.model(), group, Cancellation.NEVER);
            return new Section(TextReport.headline(report, diagnostics.of(group)), rewrites);
        });
        Stream<Section> silent = subject.explainer().silentDecisions(Cancellation.NEVER).stream()
                .map(wrong -> new Section(
                        TextReport.headline(report, diagnostics.of(wrong).orElseThrow()),
                        rewriter.repairs(source, subject.model(), wrong, Cancellation.NEVER)));
        return Stream.concat(conflicts, silent);
    }

    Optional<Rewrite> firstSafe() {
        return subject.model().groups().stream()
                .flatMap(group -> rewriter.fixes(source, subject.model(), group, Cancellation.NEVER).stream())
                .filter(rewrite -> rewrite.isSafe())
                .findFirst();
    }

    Section at(Span selection) {
        return new Section(
                "Refactorings:",
                Refactoring.at(source, selection).stream()
                        .map(refactoring -> refactoring.make(subject.model(), subject.explainer(), Cancellation.NEVER))
                        .toList());
    }

    static void print(String path, List<Section> sections, PrintWriter out) {
        if (sections.isEmpty()) {
            out.println(PlainText.printable(path) + ": no conflicts");
        }
        int number = 0;
        for (Section section : sections) {
            out.println(section.heading);
            if (section.rewrites.isEmpty()) {
                out.println("  no rewrite found");
            }
            for (Rewrite rewrite : section.rewrites) {
                out.println(PlainText.printable("  " + ++number + ". ["
                        + rewrite.kind().label() + (rewrite.isSafe() ? ", safe] " : "] ") + rewrite.title()
                        + (rewrite.refusal() == null ? "" : ". Not possible: " + rewrite.refusal())));
            }
        }
    }
}
