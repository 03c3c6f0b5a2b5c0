package org.yaccls.core.dialect.bison;

import java.util.ArrayList;
import java.util.List;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.text.Diagnostic;

/** Reads a Bison or POSIX yacc grammar. */
public final class BisonReader {

    private BisonReader() {}

    public static Reading read(String text) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        SyntaxNode tree = new BisonParser(text, diagnostics).file();
        Definition definition = new Lowering(text, diagnostics).lower(tree);
        return Reading.of(BisonDialect.INSTANCE, text, tree, diagnostics, definition);
    }

    /** The same result as {@link #read(String)}, with as much as possible taken from the reading of an earlier text. */
    public static Reading read(String text, Reading.Earlier earlier) {
        if (earlier.reading().text().equals(text)) {
            return earlier.reading();
        }
        Reading reading = IncrementalReader.of(earlier, text);
        return reading != null ? reading : read(text);
    }
}
