package org.yaccls.core.lint;

import java.util.BitSet;
import java.util.List;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.generator.Arbiter;
import org.yaccls.core.generator.Associativity;
import org.yaccls.core.syntax.Dialect;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.definition.Vocabulary;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Span;

/**
 * Finds the tokens whose precedence or associativity settles no conflict. It runs only on request.
 *
 * <pre>{@code
 * %left '+'   // the rules already say how a sum groups
 * %%
 * sum : sum '+' NUM | NUM ;
 * }</pre>
 */
final class UselessPrecedence implements Lint {
    private static final String LEVEL_ONLY = "%precedence";

    /** The tokens whose level settles a conflict, and those whose associativity does. */
    private record Usage(BitSet byLevel, BitSet byAssociativity) {}

    @Override
    public void checkTable(CheckedGrammar grammar, ParseTable table, List<Diagnostic> found) {
        if (!grammar.context().isRequested(Code.USELESS_PRECEDENCE)) {
            return;
        }
        Usage usage = new Usage(new BitSet(), new BitSet());
        for (int state = 0; state < table.automaton().stateCount(); state++) {
            for (Cell cell : table.cells(state)) {
                recordUsage(grammar, table, cell, usage);
            }
        }
        Reading reading = grammar.reading();
        Vocabulary vocabulary = new Vocabulary(grammar.source().symbols());
        for (SyntaxNode node : reading.tree().nodes()) {
            if (node.kind() == SyntaxNode.Kind.DECLARATION && reading.declares(node) == Dialect.Declares.PRECEDENCE) {
                checkDeclaration(grammar, node, vocabulary, usage, found);
            }
        }
    }

    /** Compares the rules of a cell with its shift, in order, until the shift has lost. */
    private static void recordUsage(CheckedGrammar grammar, ParseTable table, Cell cell, Usage usage) {
        List<Action> offered = cell.offered();
        if (!offered.get(0).isShift()) {
            return;
        }
        for (Action reduction : offered.subList(1, offered.size())) {
            Definition.RuleEntry rule = grammar.source().rule(reduction.rule());
            Arbiter.Ruling ruling = table.precedences().between(reduction.rule(), cell.token());
            if (ruling != Arbiter.Ruling.NONE && rule.ranking() != Definition.NO_TOKEN) {
                boolean isSameLevel =
                        rule.level() == grammar.source().symbol(cell.token()).level();
                BitSet used = isSameLevel ? usage.byAssociativity : usage.byLevel;
                used.set(cell.token());
                used.set(rule.ranking());
            }
            if (ruling.defeatsShift()) {
                return;
            }
        }
    }

    private static void checkDeclaration(
            CheckedGrammar grammar,
            SyntaxNode declaration,
            Vocabulary vocabulary,
            Usage usage,
            List<Diagnostic> found) {
        Reading reading = grammar.reading();
        boolean canOmitAssociativity = reading.dialect()
                .glossary()
                .directive(LEVEL_ONLY)
                .filter(entry -> entry.values().contains("head"))
                .isPresent();
        List<Token> words = declaration.words().stream()
                .filter(word -> word.kind().isSymbol())
                .toList();
        for (Token word : words) {
            int token = vocabulary.find(reading.dialect().canonical(word.text(reading.text())));
            if (token == Vocabulary.NOT_FOUND) {
                continue;
            }
            Definition.SymbolEntry entry = grammar.source().symbol(token);
            boolean hasAssociativity = entry.associativity() != Associativity.UNSPECIFIED;
            if (hasAssociativity && usage.byAssociativity.get(token)) {
                continue;
            }
            if (!usage.byLevel.get(token)) {
                found.add(warning(word, "The precedence of " + entry.name() + " settles no conflict."));
            } else if (hasAssociativity && canOmitAssociativity) {
                Diagnostic warning = warning(
                        word,
                        "The associativity of " + entry.name() + " settles no conflict, so %precedence would do.");
                // The other tokens of the line may need their associativity.
                boolean isAloneOnLevel = words.size() == 1;
                Span directive = declaration.words().get(0).span();
                found.add(isAloneOnLevel ? warning.fixedBy("Change to %precedence", directive, LEVEL_ONLY) : warning);
            }
        }
    }

    private static Diagnostic warning(Token word, String message) {
        return Diagnostic.warning(Code.USELESS_PRECEDENCE, word.span(), message);
    }
}
