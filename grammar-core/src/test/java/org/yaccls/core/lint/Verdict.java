package org.yaccls.core.lint;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.yaccls.core.analysis.Analysis;
import org.yaccls.core.dialect.Dialects;
import org.yaccls.core.expected.Scope;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.testing.Program;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;

/** The worst that a tool says of a grammar. */
enum Verdict {
    NOTHING,
    WARNING,
    ERROR;

    /** What {@code yaccls check} reports by default, but for the conflicts, and for what no generator warns of. */
    static List<Diagnostic> findings(String dialect, String text) {
        Analysis analysis = Analysis.of(Dialects.named(dialect).read(text), null, Cancellation.NEVER);
        List<Diagnostic> found = new ArrayList<>(analysis.diagnostics());
        if (analysis.model() != null) {
            Scope scope = analysis.model().expected().scope();
            found.addAll(Lints.of(analysis.reading(), scope, code -> false, null, Cancellation.NEVER)
                    .diagnostics());
        }
        found.removeIf(one -> !one.code().isOnByDefault() || one.code() == Code.NEWER_FEATURE);
        return found;
    }

    static Verdict of(List<Diagnostic> findings) {
        if (findings.stream().anyMatch(Diagnostic::isError)) {
            return ERROR;
        }
        return findings.isEmpty() ? NOTHING : WARNING;
    }

    static Verdict of(Program generator) {
        if (generator.exitCode() != 0) {
            return ERROR;
        }
        return generator.output().contains("warning") ? WARNING : NOTHING;
    }

    /** Runs the generator that has the dialect's name. */
    static Program generate(String dialect, String text, Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("g.y"), text);
        return Program.run(folder, dialect, "g.y");
    }
}
