package org.yaccls.server.workspace;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The threads of one document, and the order among their tasks. The package's description says what runs where. */
final class Scheduler {
    /** A search that the next keystroke cancels would only take a core from the analysis of that keystroke. */
    private static final Duration PAUSE_BEFORE_SEARCH = Duration.ofMillis(60);

    private final Executor analyses = new SerialQueue("analysis");
    private final Executor analysisHelper = new SerialQueue("analysis-helper");
    private final Executor requests = new SerialQueue("request");
    private final Executor commands = new SerialQueue("command");
    private final Executor reading = new SerialQueue("reading");
    private final Executor searches = new SerialQueue("search");

    void queueAnalysis(Runnable task) {
        analyses.execute(task);
    }

    /**
     * Starts a part of an analysis on another thread. It must be lazy, and keep its result. If that thread has not begun it,
     * or has failed, by the time that the analysis asks for it, the analysis does the work itself.
     */
    void startOnAnotherCore(Supplier<?> lazyWork) {
        var unused = CompletableFuture.supplyAsync(lazyWork, analysisHelper);
    }

    /** The task starts after the analyses that are queued now. */
    void queueAfterAnalyses(Workspace.Urgency urgency, Runnable task) {
        afterAnalyses(urgency == Workspace.Urgency.AT_THE_CURSOR ? requests : commands, task);
    }

    /** Returns once the requests at the cursor that are queued now have been answered. */
    void awaitRequests() {
        CompletableFuture.runAsync(() -> {}, requests).join();
    }

    void queueReading(Runnable task) {
        reading.execute(task);
    }

    void queueReadingAfterAnalyses(Runnable task) {
        afterAnalyses(reading, task);
    }

    void queueSearch(Runnable task) {
        CompletableFuture.delayedExecutor(PAUSE_BEFORE_SEARCH.toMillis(), TimeUnit.MILLISECONDS, searches)
                .execute(task);
    }

    private void afterAnalyses(Executor executor, Runnable task) {
        analyses.execute(() -> executor.execute(task));
    }
}
