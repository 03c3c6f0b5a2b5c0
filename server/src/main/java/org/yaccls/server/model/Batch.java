package org.yaccls.server.model;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** Runs the independent jobs of a long command on all cores, and tells how far they are. */
public record Batch(Progress progress) {
    public static final Batch SILENT = new Batch((activity, done, total) -> {});

    /** It is called from several threads, one at a time. */
    @FunctionalInterface
    public interface Progress {
        void report(String activity, int done, int total);
    }

    /** The results are in the order of the inputs. A job's result must not depend on which others have run. */
    public <T, R> List<R> map(String activity, List<T> inputs, Function<T, R> job) {
        Run<T, R> run = new Run<>(inputs, job, done -> progress.report(activity, done, inputs.size()));
        int cores = Math.min(inputs.size(), Runtime.getRuntime().availableProcessors());
        for (int helper = 1; helper < cores; helper++) {
            ForkJoinPool.commonPool().execute(run::work);
        }
        run.work();
        return run.results();
    }

    /**
     * Jobs differ widely in length, so each thread takes the next one when it is free. The caller waits only for jobs that
     * have begun, so a pool that is busy with another batch holds it up no more than a single core would.
     */
    private static final class Run<T, R> {
        private final List<T> inputs;
        private final Function<T, R> job;
        private final IntConsumer onDone;
        private final List<CompletableFuture<R>> results;
        private final AtomicInteger next = new AtomicInteger();
        private int done;

        Run(List<T> inputs, Function<T, R> job, IntConsumer onDone) {
            this.inputs = inputs;
            this.job = job;
            this.onDone = onDone;
            results = Stream.generate(CompletableFuture<R>::new)
                    .limit(inputs.size())
                    .toList();
        }

        void work() {
            for (int index = next.getAndIncrement(); index < inputs.size(); index = next.getAndIncrement()) {
                try {
                    R result = job.apply(inputs.get(index));
                    countDone();
                    results.get(index).complete(result);
                } catch (RuntimeException | Error failure) {
                    // The jobs that nobody has taken come after this one, so nobody will wait for them.
                    next.set(inputs.size());
                    results.get(index).completeExceptionally(new CompletionException(failure));
                }
            }
        }

        private synchronized void countDone() {
            onDone.accept(++done);
        }

        /** Throws what the first job that failed has thrown. */
        List<R> results() {
            try {
                return results.stream().map(CompletableFuture::join).toList();
            } catch (CompletionException wrapped) {
                if (wrapped.getCause() instanceof Error error) {
                    throw error;
                }
                throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
            }
        }
    }

    public <T> void forEach(String activity, List<T> inputs, Consumer<T> job) {
        map(activity, inputs, input -> {
            job.accept(input);
            return input;
        });
    }
}
