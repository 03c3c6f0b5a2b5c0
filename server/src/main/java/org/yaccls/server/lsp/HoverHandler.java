package org.yaccls.server.lsp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.server.render.ConflictPage;
import org.yaccls.server.render.Hovers;
import org.yaccls.server.render.Markdown;
import org.yaccls.server.render.PlainText;
import org.yaccls.server.render.Subject;

/** Explains what is under the cursor with what is known now. It never waits for an analysis or a search. */
final class HoverHandler {
    private HoverHandler() {}

    static @Nullable Hover hover(View view, Position position) {
        Subject subject = view.subject();
        boolean markdown = view.features().markdown();
        List<ConflictGroup> shown = new ArrayList<>();
        return new Hovers(view.index(), subject)
                .at(view.offset(position), group -> {
                    shown.add(group);
                    // Tables that are being replaced are not worth the work that a first sample takes.
                    return view.isBeingAnalysed()
                                    && !requireNonNull(subject).explainer().hasSampled()
                            ? ConflictPage.withoutSamples(subject, group)
                            : ConflictPage.forHover(requireNonNull(subject), group);
                })
                .map(topic -> {
                    String text = topic.pages().stream()
                            .map(page -> markdown ? Markdown.of(page, view.uri()) : PlainText.of(page))
                            .collect(Collectors.joining("\n\n---\n\n"));
                    if (!shown.isEmpty()) {
                        view.document().prefer(shown.get(0));
                        // VS Code shows only the top of a long hover, so the link goes first.
                        text = markdown && view.features().hasPanel()
                                ? "[Full explanation](" + Explorer.link(view, shown.get(0)) + ") · " + text
                                : text;
                    }
                    return new Hover(
                            new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text),
                            view.range(topic.span()));
                })
                .orElse(null);
    }
}
