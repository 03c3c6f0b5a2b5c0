package org.yaccls.server.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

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
        Map<Integer, R> results = new TreeMap<>();
        AtomicInteger next = new AtomicInteger();
        // Jobs differ widely in length, so each core takes the next one when it is free.
        IntStream.range(0, Math.min(inputs.size(), Runtime.getRuntime().availableProcessors()))
                .parallel()
                .forEach(core -> {
                    for (int index = next.getAndIncrement(); index < inputs.size(); index = next.getAndIncrement()) {
                        R result = job.apply(inputs.get(index));
                        synchronized (results) {
                            results.put(index, result);
                            progress.report(activity, results.size(), inputs.size());
                        }
                    }
                });
        return List.copyOf(results.values());
    }

    public <T> void forEach(String activity, List<T> inputs, Consumer<T> job) {
        map(activity, inputs, input -> {
            job.accept(input);
            return input;
        });
    }
}
