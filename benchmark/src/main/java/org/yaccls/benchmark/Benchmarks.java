package org.yaccls.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.yaccls.core.text.Edit;
import org.yaccls.server.project.TextFile;

/** Prints a table for each grammar. The arguments are the launcher and the grammars. */
public final class Benchmarks {
    private static final int EDITS = 30;
    private static final int ENDURANCE_EDITS = 2_000;
    private static final Duration SETTLING = Duration.ofSeconds(15);

    @FunctionalInterface
    private interface Timed {
        void run() throws Exception;
    }

    private final String launcher;
    private final Path file;
    private final Workload workload;
    private final double bison;

    private Benchmarks(String launcher, Path file) throws Exception {
        this.launcher = launcher;
        this.file = file;
        workload = Workload.of(TextFile.read(file).text());
        List<Double> runs = new ArrayList<>();
        for (int i = 0; i < 9; i++) {
            runs.add(timeBison(file));
        }
        bison = median(runs);
    }

    public static void main(String[] args) throws Exception {
        for (String grammar : List.of(args).subList(1, args.length)) {
            Benchmarks benchmarks = new Benchmarks(args[0], Path.of(grammar));
            System.out.printf(
                    Locale.ROOT,
                    "%n%s: %,d states%n",
                    grammar,
                    benchmarks.workload.model().table().stateCount());
            benchmarks.print("bison -fsyntax-only", benchmarks.bison);
            benchmarks.starts();
            benchmarks.session();
            benchmarks.library();
            benchmarks.growth();
        }
    }

    private void starts() throws Exception {
        List<Double> runs = new ArrayList<>();
        for (int i = 0; i < 7; i++) {
            runs.add(time(() -> new ServerProcess(launcher, workload.text()).close()));
            Thread.sleep(500);
        }
        print("process start to first diagnostics", median(runs));
    }

    private void session() throws Exception {
        List<Edit> rules = workload.rules(EDITS);
        try (ServerProcess server = new ServerProcess(launcher, workload.text())) {
            print("rule edit", edits(server, rules));
            print("precedence edit", edits(server, Collections.nCopies(EDITS, workload.precedence())));
            print("comment edit", edits(server, Collections.nCopies(EDITS, workload.comment())));
            print("action edit", edits(server, Collections.nCopies(EDITS, workload.action())));
            requests(server, rules);
            List<Edit> mixed = Stream.of(rules, Collections.nCopies(EDITS, workload.action()))
                    .flatMap(List::stream)
                    .toList();
            double before = settledHeap(server);
            for (int made = 0; made < ENDURANCE_EDITS; made += 2 * mixed.size()) {
                edits(server, mixed);
            }
            System.out.printf(
                    Locale.ROOT,
                    "  live heap: %.0f MB, and %.0f MB after %,d more edits%n",
                    before,
                    settledHeap(server),
                    ENDURANCE_EDITS);
        }
    }

    private static double settledHeap(ServerProcess server) throws Exception {
        Thread.sleep(SETTLING.toMillis());
        return server.liveMegabytes();
    }

    private static double edits(ServerProcess server, List<Edit> edits) throws Exception {
        List<Double> runs = new ArrayList<>();
        for (Edit edit : edits) {
            runs.add(time(() -> {
                server.insert(edit);
                server.awaitDiagnostics();
            }));
            server.undo(edit);
            server.awaitDiagnostics();
        }
        return median(runs);
    }

    private void requests(ServerProcess server, List<Edit> rules) throws Exception {
        for (String method : List.of("hover", "definition", "completion", "codeAction")) {
            List<Double> runs = new ArrayList<>();
            for (Edit edit : rules.subList(0, 15)) {
                server.insert(edit);
                server.awaitDiagnostics();
                // A second rule edit keeps the analysis busy while the first one's conflict is asked about.
                Edit second = new Edit(edit.span(), rules.get(rules.size() - 1).text());
                server.insert(second);

                runs.add(time(() -> server.requestBelow(
                        method, edit.span().start(), edit.text().indexOf(' ') + 1)));
                server.undo(second);
                server.undo(edit);
            }
            print(method + " during an analysis", median(runs));
            print("  the first", runs.get(0));
            print("  the slowest of the other 14", Collections.max(runs.subList(1, runs.size())));
        }
    }

    private void library() throws Exception {
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(LibraryBenchmark.class.getName())
                        .param("grammar", file.toString())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        .jvmArgs("-XX:+UseParallelGC", "-XX:MaxNewSize=80m", "-XX:TieredStopAtLevel=1")
                        .warmupIterations(1)
                        .warmupTime(TimeValue.seconds(2))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.seconds(1))
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run();
        results.forEach(result -> print(
                "library: " + result.getPrimaryResult().getLabel(),
                result.getPrimaryResult().getScore()));
    }

    private void growth() throws Exception {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        Path copy = Files.createTempFile("bare", ".y");
        copy.toFile().deleteOnExit();
        for (int times : List.of(1, 10)) {
            String text = workload.repeated(times);
            Runtime runtime = Runtime.getRuntime();
            System.gc();
            long before = runtime.totalMemory() - runtime.freeMemory();
            long allocated = -threads.getCurrentThreadAllocatedBytes();
            Workload held = Workload.of(text);
            allocated += threads.getCurrentThreadAllocatedBytes();
            System.gc();
            double megabytes = (runtime.totalMemory() - runtime.freeMemory() - before) / (double) (1 << 20);
            System.out.printf(
                    Locale.ROOT,
                    "  bare grammar x%d: %,d states in %.0f MB, %d MB allocated; Bison takes %,.0f ms%n",
                    times,
                    held.model().table().stateCount(),
                    megabytes,
                    allocated >> 20,
                    timeBison(Files.writeString(copy, text)));
        }
    }

    private void print(String name, double milliseconds) {
        System.out.printf(Locale.ROOT, "  %-38s %8.1f ms %7.3f of Bison%n", name, milliseconds, milliseconds / bison);
    }

    private static double timeBison(Path grammar) throws Exception {
        return time(() -> new ProcessBuilder("bison", "-Wnone", "-fsyntax-only", grammar.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor());
    }

    private static double time(Timed work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
