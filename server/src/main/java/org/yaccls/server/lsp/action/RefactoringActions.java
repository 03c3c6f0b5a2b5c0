package org.yaccls.server.lsp.action;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.lsp4j.CodeAction;
import org.yaccls.core.rewrite.Refactoring;
import org.yaccls.core.rewrite.proposal.Rewrite;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.text.Span;
import org.yaccls.server.lsp.protocol.DocumentView;
import org.yaccls.server.lsp.protocol.ResponseErrors;
import org.yaccls.server.render.prose.Printable;
import org.yaccls.server.workspace.ValidModel;

/** The refactorings at a selection. Each is checked for what it does to the parser, and its title says that. */
record RefactoringActions(DocumentView view, ValidModel valid, Cancellation cancellation) {
    /** From this size on, checking the refactorings at each move of the cursor would hold up the quick fixes. */
    private static final int MANY_STATES = 2_000;

    List<CodeAction> list(Span selection, ActionKinds kinds) {
        boolean defersChecks = view.features().resolvesEdits()
                && !kinds.isOnlyRefactorings()
                && valid.model().table().stateCount() >= MANY_STATES;
        List<CodeAction> actions = new ArrayList<>();
        List<Refactoring> offered = defersChecks
                ? Refactoring.quicklyAt(valid.source(), selection)
                : Refactoring.at(valid.source(), selection);
        for (Refactoring refactoring : offered) {
            String kind = ActionKinds.REFACTOR + "." + refactoring.id().kind().label();
            if (!kinds.includes(kind)) {
                continue;
            }
            if (defersChecks && !refactoring.isRefused()) {
                CodeAction action = CodeActions.titled(refactoring.description() + " (checked when chosen)", kind);
                action.setData(
                        DeferredAction.of(view, selection, refactoring.id().toString()));
                actions.add(action);
            } else {
                actions.add(CodeActions.of(view, check(refactoring), kind));
            }
        }
        return actions;
    }

    /** An action's title cannot change any more, so what the check has to say goes to {@code warn}. */
    CodeAction resolve(CodeAction action, DeferredAction deferred, Consumer<String> warn) {
        Refactoring refactoring =
                Refactoring.quicklyAt(valid.source(), new Span(deferred.start(), deferred.end())).stream()
                        .filter(offered -> offered.id().toString().equals(deferred.id()))
                        .findFirst()
                        .orElseThrow(DeferredAction::outdated);
        Rewrite rewrite = check(refactoring);
        if (rewrite.refusal() != null) {
            throw ResponseErrors.requestFailed(CodeActions.refusal(rewrite));
        }
        if (!rewrite.title().equals(refactoring.description())) {
            warn.accept(Printable.text(rewrite.title()));
        }
        action.setEdit(CodeActions.editTo(view, rewrite.text()));
        return action;
    }

    private Rewrite check(Refactoring refactoring) {
        return refactoring.make(valid.rewriteRequest(cancellation), valid.explainer());
    }
}
