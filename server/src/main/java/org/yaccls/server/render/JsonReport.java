package org.yaccls.server.render;

import static java.util.Objects.requireNonNull;

import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.conflict.CanonicalConflict;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.expected.ExpectedConflict;
import org.yaccls.core.text.Span;

/** The JSON of {@code check} and {@code explain}, as described in docs/command-line.md. */
public final class JsonReport {
    private static final int VERSION = 1;

    private final Json json;
    private final boolean explained;

    /** Starts the document. Files are added one at a time, so that their tables need not all be in memory. */
    public JsonReport(Writer out, boolean explained) {
        this.json = new Json(out);
        this.explained = explained;
        json.beginObject().field("version", VERSION).name("files").beginArray();
    }

    public void add(FileReport report) {
        json.beginObject()
                .field("path", report.path())
                .field("dialect", report.analysis().reading().dialect().name());
        Subject subject = report.subject();
        if (subject != null) {
            json.field("rules", subject.model().source().definition().rules().size())
                    .field("states", subject.table().stateCount())
                    .field("shiftReduce", subject.table().shiftReduceCount())
                    .field("reduceReduce", subject.table().reduceReduceCount());
        }
        json.objects("diagnostics", report.diagnostics(), diagnostic -> {
            json.field("code", diagnostic.code().label())
                    .field("severity", diagnostic.severity().label());
            place(report, diagnostic.span(), diagnostic.message());
            json.objects("related", diagnostic.related(), other -> place(report, other.span(), other.message()));
        });
        if (subject == null) {
            json.strings("conflicts", List.of());
        } else {
            conflicts(subject);
        }
        json.endObject();
    }

    public void finish() {
        json.endArray().endObject();
    }

    private void place(FileReport report, Span span, String message) {
        json.field("line", report.line(span.start()))
                .field("column", report.column(span.start()))
                .field("endLine", report.line(span.end()))
                .field("endColumn", report.column(span.end()))
                .field("message", message);
    }

    private void conflicts(Subject subject) {
        Map<List<Action>, ConflictGroup> groupOf = subject.groupsByActions();
        CanonicalConflict.Describer describer =
                new CanonicalConflict.Describer(subject.table(), subject.model().source());
        json.objects("conflicts", subject.table().conflicts(), cell -> {
            ConflictGroup group = requireNonNull(groupOf.get(cell.actions()));
            json.field("state", subject.table().number(cell.state()))
                    .field(
                            "token",
                            subject.model().source().symbol(cell.token()).reportName())
                    .field("group", group.rank())
                    .field("accepted", subject.isAccepted(group, cell));
            json.strings("access", describer.of(cell).access());
            ExpectedConflict named = subject.model().expected().of(cell);
            if (named != null) {
                json.field("name", named.name().text());
            }
            if (explained) {
                new JsonExplanation(json, subject, cell).write();
            } else {
                json.objects("actions", cell.actions(), action -> action(json, action));
            }
        });
    }

    static void action(Json json, Action action) {
        json.field("kind", action.isShift() ? "shift" : "reduce");
        if (!action.isShift()) {
            json.field("rule", action.rule());
        }
    }
}
