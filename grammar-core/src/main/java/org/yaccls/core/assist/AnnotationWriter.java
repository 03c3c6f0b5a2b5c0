package org.yaccls.core.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.analysis.Analysis;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.WrittenRules;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.Lines;

/** Writes annotations into a text. Rules are indexes into the definition. */
final class AnnotationWriter {
    private final WrittenRules rules;

    private final GrammarSource source;
    private final List<Edit> edits = new ArrayList<>();

    AnnotationWriter(GrammarSource source) {
        this.source = source;
        this.rules = source.writtenRules();
    }

    /** The alternative of a rule, or the one around a mid-rule action; null for a rule that the generator makes up. */
    WrittenRules.@Nullable Written alternativeOf(int rule) {
        return rules.of(rule);
    }

    /** The end of a mid-rule action's rule is just after its code. */
    void atEnd(int rule, String annotation) {
        WrittenRules.Written alternative = rules.of(rule);
        if (alternative == null) {
            return;
        }
        List<Definition.RuleEntry> entries = source.definition().rules();
        List<Integer> rhs = entries.get(alternative.rule()).rhs();
        boolean isMidRuleAction = alternative.rule() != rule;
        int dot = isMidRuleAction ? rhs.indexOf(entries.get(rule).lhs()) + 1 : rhs.size();
        at(alternative.rule(), dot, annotation);
    }

    void at(int rule, int dot, String annotation) {
        WrittenRules.Written written = rules.of(rule);
        if (written != null && dot <= written.rhs().size()) {
            insert(written.offsetOf(dot), " " + comment(annotation));
        }
    }

    /** On a line of its own before a rule, if the rule starts its line. In literate Happy, lines start with {@code >}. */
    void above(SyntaxNode rule, String annotation) {
        String text = source.text();
        int start = rule.span().start();
        String indent = text.substring(Lines.startOfLine(text, start), start);
        boolean startsLine = indent.replace(">", "").isBlank();
        insert(start, comment(annotation) + (startsLine ? Lines.lineEnd(text) + indent : " "));
    }

    void insert(int offset, String inserted) {
        edits.add(Edit.insertion(offset, inserted));
    }

    private String comment(String annotation) {
        return source.reading().dialect().comment(Reading.ANNOTATION_PREFIX + " " + annotation);
    }

    /** The analysis of the annotated text. Empty if its table differs, or if its annotations have more mistakes. */
    Optional<Analysis> result(Model model, Cancellation cancellation) {
        Analysis after = Analysis.of(source.reading().edited(edits), model, cancellation);
        Model changed = after.model();
        return changed != null && changed.table().equals(model.table()) && faults(changed) <= faults(model)
                ? Optional.of(after)
                : Optional.empty();
    }

    private static long faults(Model model) {
        return model.expected().diagnostics().stream()
                .filter(found -> found.code() != Code.NESTED_DECIDES && found.code() != Code.NESTED_UNDECIDED)
                .count();
    }
}
