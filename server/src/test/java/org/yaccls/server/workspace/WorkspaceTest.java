package org.yaccls.server.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.RETURNS_MOCKS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkspaceTest {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);

    @Test
    void cancellingARequestStopsItsWork() {
        CompletableFuture<Void> started = new CompletableFuture<>();
        try (Workspace workspace =
                new Workspace(mock(WorkspaceListener.class, RETURNS_MOCKS), mock(SnapshotRenderer.class))) {
            workspace.open("untitled:g", new Revision(1, "%%\ns: 'a';"));
            Document document = workspace.document("untitled:g");
            CompletableFuture<String> endless = workspace.answerFromSnapshot(
                    document, Workspace.Urgency.AT_THE_CURSOR, "working", (snapshot, cancellation) -> {
                        started.complete(null);
                        while (true) {
                            cancellation.check();
                        }
                    });
            CompletableFuture<String> next = workspace.answerFromSnapshot(
                    document, Workspace.Urgency.AT_THE_CURSOR, "working", (snapshot, cancellation) -> "done");
            assertThat(started).succeedsWithin(TIMEOUT);
            assertThat(next).isNotDone();

            endless.cancel(false);

            assertThat(next).succeedsWithin(TIMEOUT).isEqualTo("done");
        }
    }

    @Test
    void aRequestWaitsNeitherForACommandNorForAnotherDocument() {
        try (Workspace workspace =
                new Workspace(mock(WorkspaceListener.class, RETURNS_MOCKS), mock(SnapshotRenderer.class))) {
            workspace.open("untitled:busy", new Revision(1, "%%\ns: 'a';"));
            workspace.open("untitled:other", new Revision(1, "%%\ns: 'b';"));
            Document other = workspace.document("untitled:other");
            CompletableFuture<String> request =
                    neverEnding(workspace, "untitled:busy", Workspace.Urgency.AT_THE_CURSOR);
            CompletableFuture<String> command = neverEnding(workspace, "untitled:other", Workspace.Urgency.COMMAND);

            assertThat(workspace.answerFromSnapshot(
                            other, Workspace.Urgency.AT_THE_CURSOR, "working", (snapshot, cancellation) -> "done"))
                    .succeedsWithin(TIMEOUT);
            assertThat(List.of(request, command)).noneMatch(CompletableFuture::isDone);
        }
    }

    @Test
    void warmingUpAnalysesCopiesOfALargeGrammarAndPublishesNone() {
        String text = IntStream.range(0, 600)
                .mapToObj(rule -> "r" + rule + ": 'a' 'b' 'c' r" + (rule + 1) + " ';';\n")
                .collect(Collectors.joining("", "%%\n", "r600: 'z';\n"));
        WorkspaceListener listener = mock(WorkspaceListener.class, RETURNS_MOCKS);
        SnapshotRenderer renderer = mock(SnapshotRenderer.class);
        Revision original = new Revision(1, text);
        try (Workspace workspace = new Workspace(listener, renderer)) {
            workspace.open("untitled:large", original);

            verify(renderer, timeout(TIMEOUT.toMillis()).atLeast(6))
                    .diagnostics(argThat(snapshot -> !snapshot.revision().equals(original)));

            verify(listener, never()).publish(any(), argThat(revision -> !revision.equals(original)), any());
            assertThat(workspace.document("untitled:large").snapshot().revision())
                    .isSameAs(original);
        }
    }

    private static CompletableFuture<String> neverEnding(Workspace workspace, String uri, Workspace.Urgency urgency) {
        return workspace.answerFromSnapshot(workspace.document(uri), urgency, "working", (snapshot, cancellation) -> {
            while (true) {
                cancellation.check();
                Thread.onSpinWait();
            }
        });
    }
}
