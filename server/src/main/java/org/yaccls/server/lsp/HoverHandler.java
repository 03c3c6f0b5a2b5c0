package org.yaccls.server.lsp;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.expected.ExpectedConflict;
import org.yaccls.core.syntax.Word;
import org.yaccls.core.text.Span;
import org.yaccls.server.render.ConflictPage;
import org.yaccls.server.render.ExpectedPage;
import org.yaccls.server.render.Markdown;
import org.yaccls.server.render.Page;
import org.yaccls.server.render.PlainText;
import org.yaccls.server.render.Subject;
import org.yaccls.server.workspace.Document;
import org.yaccls.server.workspace.Revision;
import org.yaccls.server.workspace.Snapshot;

/** Explains the conflicts under the cursor with what is known now. It never waits for an analysis or a search. */
final class HoverHandler {
    private static final int MAX_CONFLICTS = 3;

    private HoverHandler() {}

    static @Nullable Hover hover(Document document, Position position, ClientFeatures features) {
        Snapshot snapshot = document.snapshot();
        Revision present = document.revision();
        Subject subject = snapshot == null ? null : snapshot.subject(present);
        if (subject == null) {
            return null;
        }
        int offset = Positions.offset(present.lines(), position);
        for (ExpectedConflict named : subject.model().expected().all()) {
            for (Word word : Stream.concat(Stream.of(named.name()), named.locations().stream())
                    .toList()) {
                Span span = subject.placement().of(word.span());
                if (span != null && span.touches(new Span(offset, offset))) {
                    Page page = ExpectedPage.of(subject, named);
                    return new Hover(
                            new MarkupContent(
                                    features.markdown() ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT,
                                    features.markdown() ? Markdown.of(page, document.uri()) : PlainText.of(page)),
                            Positions.range(present.lines(), span));
                }
            }
        }
        List<ConflictGroup> groups = subject.groupsAt(new Span(offset, offset));
        if (groups.isEmpty()) {
            return null;
        }
        document.prefer(groups.get(0));
        String text = groups.stream()
                .limit(MAX_CONFLICTS)
                .map(group -> ConflictPage.forHover(subject, group))
                .map(page -> features.markdown() ? Markdown.of(page, document.uri()) : PlainText.of(page))
                .collect(Collectors.joining("\n\n---\n\n"));
        return new Hover(
                new MarkupContent(features.markdown() ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text),
                Positions.range(
                        present.lines(),
                        requireNonNull(subject.span(groups.get(0).losingRule()))));
    }
}
