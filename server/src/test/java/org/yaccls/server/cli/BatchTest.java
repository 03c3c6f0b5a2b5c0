package org.yaccls.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.yaccls.server.model.Batch;
import org.yaccls.server.render.terminal.ProgressLine;

class BatchTest {
    @Test
    void resultsKeepTheirOrderAndTheLineIsErasedAtTheEnd() {
        StringWriter terminal = new StringWriter();
        Batch batch = new Batch(new ProgressLine(new PrintWriter(terminal), Duration.ZERO));

        assertThat(batch.map("Work", List.of(1, 2, 3), number -> -number)).containsExactly(-1, -2, -3);
        assertThat(terminal).hasToString("\rWork: 1 of 3\r\rWork: 2 of 3\r\r" + " ".repeat(12) + "\r");
    }

    @Test
    void aFailureReachesTheCallerAsItIs() {
        RuntimeException failure = new IllegalStateException();

        assertThatThrownBy(() -> Batch.SILENT.forEach("Work", List.of(1, 2, 3, 4), number -> {
                    if (number == 2) {
                        throw failure;
                    }
                }))
                .isSameAs(failure);
    }

    @Test
    void aBatchThatHoldsEveryCoreHoldsUpNoOther() {
        CompletableFuture<Void> release = new CompletableFuture<>();
        CompletableFuture<Void> started = new CompletableFuture<>();
        new Thread(() -> Batch.SILENT.forEach("Long", Collections.nCopies(256, 0), job -> {
                    started.complete(null);
                    release.join();
                }))
                .start();
        started.join();
        try {
            assertThat(Batch.SILENT.map("Short", List.of(1, 2, 3), number -> -number))
                    .containsExactly(-1, -2, -3);
        } finally {
            release.complete(null);
        }
    }

    @Test
    void quickWorkShowsNothing() {
        StringWriter terminal = new StringWriter();

        new Batch(new ProgressLine(new PrintWriter(terminal), Duration.ofHours(1)))
                .forEach("Work", List.of(1, 2), number -> {});

        assertThat(terminal.toString()).isEmpty();
    }
}
