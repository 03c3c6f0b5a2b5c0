package org.yaccls.server.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.support.Cancellation;
import org.yaccls.server.project.InputException;
import org.yaccls.server.project.Project;
import org.yaccls.server.project.TextFile;
import org.yaccls.server.render.FileReport;
import org.yaccls.server.render.PlainText;
import org.yaccls.server.render.Subject;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The grammars named on the command line, and the options for analysing them. */
final class GrammarFiles {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Grammar files.")
    List<String> paths = List.of();

    @Option(
            names = "--lookahead",
            paramLabel = "K",
            converter = Lookahead.class,
            description = "The most tokens of lookahead to try (default: the project file's, or 3).")
    @Nullable
    Integer lookahead;

    /** Reports on every file that can be read, and returns the exit code. */
    int forEach(boolean withCauses, PrintWriter err, Consumer<FileReport> output) {
        int exitCode = YacclsCommand.DONE;
        for (String path : paths) {
            try {
                FileReport report = analyse(path, withCauses);
                output.accept(report);
                exitCode = Math.max(exitCode, report.hasFindings() ? YacclsCommand.FINDINGS : YacclsCommand.DONE);
            } catch (InputException unusable) {
                err.println("yaccls: " + PlainText.printable(unusable.getMessage()));
                exitCode = YacclsCommand.UNUSABLE;
            }
        }
        return exitCode;
    }

    private FileReport analyse(String path, boolean withCauses) throws InputException {
        String text = TextFile.read(Path.of(path)).text();
        Project project = Project.of(Path.of(path));
        FileReport report =
                FileReport.of(path, text, lookahead != null ? lookahead : project.lookahead(), project.catalogue());
        Subject subject = report.subject();
        if (subject != null) {
            subject.explainer().silentDecisions(Cancellation.NEVER);
            if (withCauses) {
                subject.model().groups().forEach(group -> subject.explainer().investigate(group, Cancellation.NEVER));
            }
        }
        return report;
    }

    static final class Lookahead implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String value) {
            if (!value.matches("[1-9]\\d?") || Integer.parseInt(value) > Project.MAX_LOOKAHEAD) {
                throw new CommandLine.TypeConversionException("expected a number from 1 to " + Project.MAX_LOOKAHEAD);
            }
            return Integer.valueOf(value);
        }
    }
}
