package org.yaccls.core.syntax.reader;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.text.Span;

/** One alternative while its file is read. */
public final class RuleDraft {
    final Name lhs;
    final List<Name> rhs = new ArrayList<>();
    final List<RuleDraft> actionRules = new ArrayList<>();

    @Nullable
    Name precedence;

    boolean yieldsToShift;
    Span span;
    int number = -1;

    private final DefinitionBuilder grammar;
    private @Nullable Span pendingAction;
    private boolean isInRun;

    /** An empty alternative is marked at its opening. */
    RuleDraft(DefinitionBuilder grammar, Name lhs, Span opening) {
        this.grammar = grammar;
        this.lhs = lhs;
        this.span = opening;
    }

    public RuleDraft symbol(Name symbol, Span at) {
        closeAction();
        rhs.add(symbol);
        symbol.firstUse = symbol.firstUse == null ? at : symbol.firstUse;
        span = isInRun ? span.through(at) : at;
        isInRun = true;
        return this;
    }

    /** It becomes an empty rule of its own if anything follows it. */
    public void action(Span code) {
        closeAction();
        pendingAction = code;
    }

    private void closeAction() {
        if (pendingAction != null) {
            RuleDraft rule = grammar.midRuleAction(pendingAction);
            actionRules.add(rule);
            rhs.add(rule.lhs);
            pendingAction = null;
            isInRun = false;
        }
    }

    /** Where a marker that stands here is in the rule, if a symbol follows it. */
    public int dot() {
        return rhs.size() + (pendingAction == null ? 0 : 1);
    }

    public int length() {
        return rhs.size();
    }

    public void rankAs(Name token) {
        precedence = token;
    }

    /** Puts it below every token, ranked or not. */
    public void yieldToShift() {
        yieldsToShift = true;
    }

    /** Its index in the definition, once that is built. */
    public int number() {
        return number;
    }
}
