package org.yaccls.core.dialect.bison;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.definition.Expectation;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Span;

/** Makes the definition from the tree: symbols and rules in Bison's order, and the errors that Bison would report. */
final class Lowering {
    private final SemanticProblems problems;
    private final SymbolTable symbols;
    private final Declarations declarations;
    private final ProductionBuilder alternatives;
    private @Nullable Symbol firstLhs;
    private boolean hasDamage;

    Lowering(String text, List<Diagnostic> diagnostics) {
        problems = new SemanticProblems(diagnostics);
        symbols = new SymbolTable(text, problems);
        declarations = new Declarations(text, symbols, problems);
        alternatives = new ProductionBuilder(text, symbols, declarations, problems);
    }

    /** Null if there is no rule. */
    @Nullable
    Definition lower(SyntaxNode file) {
        for (SyntaxNode node : file.nodes()) {
            if (node.kind() == SyntaxNode.Kind.RULE) {
                rule(node);
            } else {
                noteDamage(node);
                if (node.kind() == SyntaxNode.Kind.DECLARATION) {
                    declarations.apply(node);
                }
            }
        }
        problems.unmute();
        if (firstLhs == null) {
            return null;
        }
        symbols.bindEndName();
        List<Production> productions = startRules(firstLhs);
        productions.addAll(alternatives.productions());
        symbols.reportUndefined();
        symbols.reportUndeclared();
        List<Symbol> ordered = symbols.number();
        // With a syntax error, the declaration that gives a symbol its type may be unread.
        problems.muteIf(hasDamage);
        declarations.checkSymbolCode(ordered);
        alternatives.checkMergeFunctions();
        return new Definition(
                ordered.stream().map(Symbol::entry).toList(),
                entries(productions),
                declarations.options(),
                declarations.expectation(),
                declarations.host());
    }

    private List<Definition.RuleEntry> entries(List<Production> productions) {
        boolean fromLastToken = declarations.rulesTakePrecedenceFromLastToken();
        List<Definition.RuleEntry> entries = new ArrayList<>(productions.size());
        for (Production production : productions) {
            entries.add(production.entry(fromLastToken));
        }
        return List.copyOf(entries);
    }

    private void noteDamage(SyntaxNode node) {
        problems.muteIf(node.damaged());
        if (node.damaged()) {
            hasDamage = true;
            symbols.excuseNamesIn(node);
        }
    }

    private void rule(SyntaxNode rule) {
        Token head = rule.words().get(0);
        List<SyntaxNode> parts = rule.nodes();
        problems.muteIf(parts.isEmpty() || !hasColon(parts.get(0)));
        Symbol lhs = symbols.mention(head);
        boolean isNonterminal = symbols.makeNonterminal(lhs, head.span());
        if (isNonterminal && !lhs.hasRules) {
            lhs.hasRules = true;
            lhs.place = head.span();
            if (firstLhs == null) {
                firstLhs = lhs;
            }
        }
        for (SyntaxNode part : parts) {
            noteDamage(part);
            if (isNonterminal && part.kind() == SyntaxNode.Kind.ALTERNATIVE) {
                alternatives.add(lhs, part);
            }
        }
    }

    private static boolean hasColon(SyntaxNode part) {
        return part.children().get(0).isToken(Token.Kind.COLON)
                || part.words().stream().anyMatch(word -> word.kind() == Token.Kind.COLON);
    }

    /** With several start symbols, each gets a rule of its own that begins with a token made to select it. */
    private List<Production> startRules(Symbol defaultStart) {
        Map<Symbol, Span> starts =
                declarations.starts().isEmpty() ? Map.of(defaultStart, defaultStart.place) : declarations.starts();
        List<Production> rules = new ArrayList<>();
        // Bison lets a token be one of several start symbols.
        boolean areAllTokens = starts.keySet().stream().allMatch(Symbol::isToken);
        starts.forEach((start, span) -> {
            if (areAllTokens) {
                problems.invalid(span, "The start symbol must have rules, but " + start.name + " is a token.");
            } else if (start.firstUseInRule == null) {
                start.firstUseInRule = span;
            }
            List<Symbol> rhs = new ArrayList<>(List.of(start, symbols.end()));
            if (starts.size() > 1) {
                rhs.add(0, symbols.create("YY_PARSE_" + start.name, start.place, Definition.Role.TOKEN));
            }
            rules.add(new Production(symbols.accept(), rhs, null, Expectation.NONE, span));
        });
        return rules;
    }
}
