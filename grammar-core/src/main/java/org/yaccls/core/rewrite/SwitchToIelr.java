package org.yaccls.core.rewrite;

import org.yaccls.core.edit.Source;
import org.yaccls.core.syntax.SyntaxNode;

/** Asks for IELR(1) tables, which merge states only where that changes no decision. */
final class SwitchToIelr {
    private SwitchToIelr() {}

    static Proposal propose() {
        return new Proposal(Rewrite.Kind.IELR, "Switch to IELR(1) tables", changes -> {
            Source source = changes.source();
            if (source.reading().dialect().glossary().variable("lr.type").isEmpty()) {
                throw new Source.Unwritable();
            }
            if (source.grammar().ruleCount() < source.definition().rules().size()) {
                changes.remarks()
                        .refuse(
                                "Bison 3.8 can build wrong IELR tables for a grammar with useless rules; remove those first");
            }
            source.declarations().stream()
                    .map(SyntaxNode::words)
                    .filter(words -> words.size() == 3
                            && words.get(1).text(source.text()).equals("lr.type"))
                    .findFirst()
                    .ifPresentOrElse(
                            words -> changes.replace(words.get(2).span(), "ielr"),
                            () -> changes.declare("%define lr.type ielr"));
        });
    }
}
