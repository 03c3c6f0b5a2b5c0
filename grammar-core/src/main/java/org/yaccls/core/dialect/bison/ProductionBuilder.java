package org.yaccls.core.dialect.bison;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.Reference;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.definition.Expectation;
import org.yaccls.core.syntax.reader.DefinitionBuilder;
import org.yaccls.core.syntax.reader.HostCode;
import org.yaccls.core.syntax.tree.SyntaxElement;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.syntax.tree.Token.Kind;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Span;

/** Turns alternatives into productions. An action in the middle of one becomes an empty rule just before it. */
final class ProductionBuilder {

    /** How the name of a mid-rule action starts. */
    private static final String MID_RULE_PREFIX = "$@";

    private static final int NOT_AN_ACTION = -1;

    private final String text;
    private final SymbolTable symbols;
    private final Declarations declarations;
    private final SemanticProblems problems;
    private final HostCode code;
    private final List<Production> productions = new ArrayList<>();
    private final MergeFunctions mergeFunctions = new MergeFunctions();
    private int midRuleActions;
    private boolean isOverLimit;

    ProductionBuilder(String text, SymbolTable symbols, Declarations declarations, SemanticProblems problems) {
        this.text = text;
        this.symbols = symbols;
        this.declarations = declarations;
        this.problems = problems;
        this.code = new HostCode(text);
    }

    List<Production> productions() {
        return productions;
    }

    void checkMergeFunctions() {
        mergeFunctions.check(problems);
    }

    void add(Symbol lhs, SyntaxNode alternative) {
        if (productions.size() < DefinitionBuilder.MAX_RULES) {
            new Draft(lhs).read(alternative);
        } else if (!isOverLimit) {
            isOverLimit = true;
            problems.add(DefinitionBuilder.tooManyRules(alternative.span()));
        }
    }

    /** An action, and the position in the right-hand side that it has or would have. */
    private record PlacedAction(Token token, int position) {}

    /** One alternative while it is read. */
    private final class Draft {
        private final Symbol lhs;
        private final List<Symbol> rhs = new ArrayList<>();
        private final List<PlacedAction> actions = new ArrayList<>(1);
        private final Map<String, Integer> actionNames = new HashMap<>();
        private final Map<Directive, Span> modifiers = new HashMap<>();
        private Expectation expectation = Expectation.NONE;
        private @Nullable Symbol precedence;

        /** The last action, as long as nothing follows it. */
        private @Nullable Token pendingAction;

        /** The type before the pending action, or before the one that comes next. */
        private @Nullable Token actionType;

        /** The last run of symbols that no action interrupts. */
        private @Nullable Span lastRun;

        Draft(Symbol lhs) {
            this.lhs = lhs;
        }

        void read(SyntaxNode alternative) {
            for (SyntaxElement element : alternative.parts()) {
                if (element instanceof SyntaxNode modifier) {
                    modifier(modifier);
                } else if (element instanceof Token token) {
                    token(token);
                }
            }
            Span empty = modifiers.get(Directive.EMPTY);
            if (empty != null && !rhs.isEmpty()) {
                problems.invalid(empty, "%empty stands in an alternative that is not empty.");
            }
            if (actionType != null && pendingAction != null) {
                problems.noEffect(
                        actionType.span(),
                        "Only a mid-rule action can have a type. The last action has that of " + lhs.name + ".");
            }
            int finalActions = pendingAction == null ? 0 : 1;
            if (actions.size() > finalActions) {
                renameUsedActions();
            }
            productions.add(new Production(lhs, rhs, precedence, expectation, spanToMark(alternative)));
        }

        private Span spanToMark(SyntaxNode alternative) {
            if (lastRun != null) {
                return lastRun;
            }
            Span empty = modifiers.get(Directive.EMPTY);
            return empty != null ? empty : opening(alternative);
        }

        private void token(Token token) {
            if (token.kind().isSymbol()) {
                Span run = pendingAction != null ? null : lastRun;
                closeMidRuleAction();
                Symbol symbol = symbols.mention(token);
                if (symbol.firstUseInRule == null) {
                    symbol.firstUseInRule = token.span();
                }
                rhs.add(symbol);
                lastRun = run == null ? token.span() : run.through(token.span());
            } else if (token.kind().isAction()) {
                closeMidRuleAction();
                pendingAction = token;
                actions.add(new PlacedAction(token, rhs.size()));
            } else if (token.kind() == Kind.TAG) {
                closeMidRuleAction();
                actionType = token;
            } else if (token.kind() == Kind.NAMED_REFERENCE && pendingAction != null) {
                actionNames.put(token.content(text), rhs.size());
            }
        }

        private void closeMidRuleAction() {
            if (pendingAction == null) {
                return;
            }
            Span firstLine = Lines.firstLineOf(text, pendingAction.span());
            Symbol symbol =
                    symbols.create(MID_RULE_PREFIX + ++midRuleActions, firstLine, Definition.Role.MID_RULE_ACTION);
            if (actionType != null) {
                symbol.type = Literal.tag(actionType.text(text));
                declarations.needTypes();
                actionType = null;
            }
            // The counts declared so far in the alternative go to the action's own rule.
            productions.add(new Production(symbol, List.of(), null, expectation, firstLine));
            expectation = Expectation.NONE;
            rhs.add(symbol);
            pendingAction = null;
        }

        private void modifier(SyntaxNode modifier) {
            List<Token> words = modifier.words();
            String name = words.get(0).text(text);
            Directive directive = Directive.meantBy(name);
            if (directive == null) {
                return;
            }
            if (directive == Directive.EXPECT || directive == Directive.EXPECT_RR) {
                expectation = declarations.withCount(expectation, directive, modifier);
                return;
            }
            if ((directive == Directive.DPREC || directive == Directive.MERGE) && !declarations.isGlr()) {
                problems.noEffect(modifier.span(), name + " has no effect, since the grammar has no %glr-parser.");
                if (directive == Directive.MERGE) {
                    return;
                }
            }
            Span earlier = modifiers.put(directive, modifier.span());
            Token argument = words.get(words.size() - 1);
            if (earlier != null) {
                problems.clash(modifier.span(), "An alternative can have only one " + name + ".", earlier);
            } else if (directive == Directive.PREC && argument.kind().isSymbol()) {
                precedence = symbols.mention(argument);
                symbols.makePrecedenceToken(precedence, argument.span());
            } else if (argument.kind() == Kind.TAG) {
                mergeFunctions.add(Literal.tag(argument.text(text)), lhs, argument.span());
            } else if (argument.kind() == Kind.INTEGER && Literal.integer(argument.text(text)) == 0) {
                problems.invalid(argument.span(), name + " needs a number above 0.");
            }
        }

        /** Bison's report calls a mid-rule action {@code @1} instead of {@code $@1} once its value is set or read. */
        private void renameUsedActions() {
            for (PlacedAction action : actions) {
                for (Reference reference : code.references(action.token.span())) {
                    int index = indexOf(reference, action);
                    if (reference.isLocation() || index < 0 || index >= rhs.size()) {
                        continue;
                    }
                    Symbol symbol = rhs.get(index);
                    if (symbol.name.startsWith(MID_RULE_PREFIX)) {
                        symbol.reportName = symbol.name.substring("$".length());
                    }
                }
            }
        }

        /**
         * The index in the right-hand side that a reference leads to. Of the names, only those of actions are known.
         */
        private int indexOf(Reference reference, PlacedAction holder) {
            if (reference.isResult()) {
                return holder.position;
            }
            if (reference.isNumber()) {
                return reference.number() - 1;
            }
            return actionNames.getOrDefault(reference.target(), NOT_AN_ACTION);
        }

        /** An empty alternative is marked at its colon or bar, with the comment that often stands for it. */
        private Span opening(SyntaxNode alternative) {
            int start = alternative.span().start();
            int comment = start + 1;
            while (text.startsWith(" ", comment) || text.startsWith("\t", comment)) {
                comment++;
            }
            int close = text.startsWith("/*", comment) ? text.indexOf("*/", comment + 2) : -1;
            boolean hasCommentOnLine = close >= 0 && close < Lines.endOfLine(text, start);
            return new Span(start, hasCommentOnLine ? close + 2 : start + 1);
        }
    }
}
