package org.yaccls.core.syntax.bison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.yaccls.core.syntax.Definition;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.SyntaxNode;
import org.yaccls.core.text.Diagnostic;

/** Reads a Bison or POSIX yacc grammar. */
public final class BisonReader {
    private BisonReader() {}

    public static Reading read(String text) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        SyntaxNode tree = new BisonParser(text, diagnostics).file();
        Definition definition = new Lowering(text, diagnostics).lower(tree);
        diagnostics.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
        return new Reading("bison", text, tree, List.copyOf(diagnostics), definition);
    }
}
