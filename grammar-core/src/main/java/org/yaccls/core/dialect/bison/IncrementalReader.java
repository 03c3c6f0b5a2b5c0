package org.yaccls.core.dialect.bison;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.reader.Lexer;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Edit;

/**
 * Reads a text again after an edit. {@link IncrementalParser} parses the surroundings of each changed place. The whole tree is
 * then lowered, unless a {@link DefinitionUpdate} will do for each of them.
 */
final class IncrementalReader {
    /** These are found for a file as a whole. */
    private static final Set<Code> NEEDS_WHOLE_TEXT = EnumSet.of(Code.TEMPLATE, Code.TOO_LARGE);

    private final Reading earlier;
    private final List<Edit> parts;
    private final String text;

    private IncrementalReader(Reading.Earlier earlier, String text) {
        this.earlier = earlier.reading();
        this.parts = earlier.edits();
        this.text = text;
    }

    /** Null if the whole text must be read. */
    static @Nullable Reading of(Reading.Earlier earlier, String text) {
        if (earlier.reading().diagnostics().stream().anyMatch(found -> NEEDS_WHOLE_TEXT.contains(found.code()))) {
            return null;
        }
        return new IncrementalReader(earlier, text).read();
    }

    private @Nullable Reading read() {
        List<Diagnostic> errors = earlier.diagnostics().stream()
                .filter(found -> found.code() == Code.SYNTAX)
                .toList();
        ParsedText parsed = new ParsedText(earlier.text(), earlier.tree(), errors);
        Reading updated = earlier;
        // From the last to the first, so that the offsets of those to come stay right.
        for (int i = parts.size() - 1; i >= 0; i--) {
            String edited = i == 0 ? text : parts.get(i).applyTo(parsed.text());
            IncrementalParser.Result result = IncrementalParser.parse(parsed, parts.get(i), edited);
            if (result == null || Lexer.exceedsLimit(result.parsed().tree())) {
                return null;
            }
            parsed = result.parsed();
            updated = updated == null ? null : new DefinitionUpdate(updated, parts.get(i), result).reading();
        }
        if (updated != null) {
            return updated;
        }
        List<Diagnostic> diagnostics = new ArrayList<>(parsed.errors());
        Definition definition = new Lowering(text, diagnostics).lower(parsed.tree());
        return Reading.after(new Reading.Earlier(earlier, parts), text, parsed.tree(), diagnostics, definition);
    }
}
