package org.yaccls.server.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Gives a command the streams that it should write to. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public final Integer call() {
        return run(
                requireNonNull(spec).commandLine().getOut(), spec.commandLine().getErr());
    }

    /** Returns the exit code. */
    abstract int run(PrintWriter out, PrintWriter err);
}
