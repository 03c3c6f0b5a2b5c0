package org.yaccls.core.assist;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.grammar.FirstSets;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Relation;
import org.yaccls.core.syntax.definition.Host;
import org.yaccls.core.text.WordSearch;

/** Finds what keeps Bison 3.8 from making a working GLR parser of a grammar. */
final class GlrObstacles {
    /** Bison rejects these {@code %define}s in a GLR grammar, whatever their value. */
    private static final List<String> UNSUPPORTED_VARIABLES = List.of("api.push-pull", "parse.lac");

    /** What code can use only in the deterministic parser. */
    private static final Set<String> DETERMINISTIC_ONLY =
            Set.of("yyerrstatus", "yyoverflow", "yyssp", "yyvsp", "yylsp", "yystate", "yystack_", "yyla");

    private static final String BACKUP = "YYBACKUP";

    private final GrammarSource source;
    private final Host host;

    GlrObstacles(GrammarSource source) {
        this.source = source;
        this.host = source.definition().host();
    }

    /** The first obstacle, as a clause. */
    Optional<String> first() {
        return inSkeleton().or(this::inVariables).or(this::inCode).or(this::inRules);
    }

    private Optional<String> inSkeleton() {
        if (host.language() != Host.Language.C && host.language() != Host.Language.CPP) {
            return Optional.of("Bison makes GLR parsers only in C and C++");
        }
        // With another skeleton, Bison accepts %glr-parser and silently makes a deterministic parser.
        if (declares("%skeleton") && !host.hasSplitStack()) {
            return Optional.of("the declared %skeleton makes no GLR parser");
        }
        return Optional.empty();
    }

    private Optional<String> inVariables() {
        Map<String, String> variables = host.variables();
        if (source.types().isVariant() && !host.hasSplitStack()) {
            return Optional.of("Bison's glr.cc has no variants");
        }
        String purity = variables.getOrDefault("api.pure", "false");
        if (purity.equals("full")) {
            return Optional.of("a GLR parser does not take api.pure full; write api.pure true first");
        }
        boolean isPure = !purity.equals("false") || declares("%pure-parser");
        if (isPure && source.usesLocations() && !declares("%parse-param") && !declares("%param")) {
            return Optional.of("a pure GLR parser passes a location to yyerror, which this parser does not");
        }
        return UNSUPPORTED_VARIABLES.stream()
                .filter(variables::containsKey)
                .findFirst()
                .map(variable -> "a GLR parser does not take %define " + variable);
    }

    private boolean declares(String directive) {
        return source.declarations().stream()
                .anyMatch(declaration -> source.directive(declaration).equals(directive));
    }

    private Optional<String> inCode() {
        return WordSearch.first(source.text(), BACKUP, Set.of(BACKUP))
                .or(() -> WordSearch.first(source.text(), "yy", DETERMINISTIC_ONLY))
                .map(word -> "the code uses " + word + ", which works only in a deterministic parser");
    }

    /** On {@code s: empty s A}, a GLR parser splits forever without reading a token. */
    private Optional<String> inRules() {
        Grammar grammar = source.grammar();
        Relation leftCorners = FirstSets.leftCorners(grammar);
        for (int rule = 0; rule < grammar.ruleCount(); rule++) {
            int lhs = grammar.lhs(rule);
            for (int dot = 1;
                    dot < grammar.length(rule) && grammar.isNullable(grammar.symbolAt(rule, dot - 1));
                    dot++) {
                int next = grammar.symbolAt(rule, dot);
                if (next == lhs || leftCorners.reachableFrom(next).get(lhs)) {
                    return Optional.of(grammar.name(lhs)
                            + " can start with itself after an empty symbol, on which a GLR parser runs out of memory");
                }
            }
        }
        return Optional.empty();
    }
}
