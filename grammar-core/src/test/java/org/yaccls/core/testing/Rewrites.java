package org.yaccls.core.testing;

import java.util.List;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.dialect.Dialects;
import org.yaccls.core.edit.Source;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.rewrite.Refactoring;
import org.yaccls.core.rewrite.Rewrite;
import org.yaccls.core.rewrite.Rewriter;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.text.Span;

/** Finds the rewrites of a text. */
public final class Rewrites {
    private Rewrites() {}

    public static List<Rewrite> fixes(String text) {
        Model model = Grammars.model(text);
        Rewriter rewriter = new Rewriter(new Explainer(model.tables(), 3));
        return model.groups().stream()
                .flatMap(
                        group -> rewriter
                                .fixes(
                                        Source.read(Dialects.read("", text, null, null)),
                                        model,
                                        group,
                                        Cancellation.NEVER)
                                .stream())
                .toList();
    }

    public static List<Rewrite> refactorings(String text, Span selection) {
        Model model = Grammars.model(text);
        return Refactoring.at(Source.read(Dialects.read("", text, null, null)), selection).stream()
                .map(refactoring -> refactoring.make(model, new Explainer(model.tables(), 3), Cancellation.NEVER))
                .toList();
    }

    /** The refactorings at the selection between « and », if there is one, or else the fixes. */
    public static List<Rewrite> at(String marked) {
        String text = marked.replaceAll("[«»]", "");
        return text.equals(marked)
                ? fixes(text)
                : refactorings(text, new Span(marked.indexOf('«'), marked.indexOf('»') - 1));
    }
}
