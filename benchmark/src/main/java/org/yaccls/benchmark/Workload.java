package org.yaccls.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yaccls.core.analysis.Analysis;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.Precedences;
import org.yaccls.core.grammar.RuleName;
import org.yaccls.core.text.Edit;

/** A grammar, and the edits that are timed on it. Each is an insertion. */
record Workload(String text, Model model) {
    static Workload of(String text) {
        Model model = Analysis.of(text).model();
        if (model == null) {
            throw new IllegalArgumentException("The grammar has errors; see yaccls check.");
        }
        return new Workload(text, model);
    }

    private int afterFirstMark() {
        return text.indexOf('\n', text.indexOf("\n%%") + 1) + 1;
    }

    Edit comment() {
        return Edit.insertion(afterFirstMark(), "/* note */ ");
    }

    Edit action() {
        return Edit.insertion(text.indexOf("$$", (afterFirstMark() + endOfRules()) / 2), " ");
    }

    /** Ranks a token that had no level. */
    Edit precedence() {
        int token = IntStream.range(3, model.grammar().tokenCount())
                .filter(one -> model.source().symbol(one).level() == 0
                        && model.grammar().name(one).matches("\\w+"))
                .findFirst()
                .orElseThrow();
        return Edit.insertion(
                text.indexOf("\n%%") + 1, "%left " + model.grammar().name(token) + "\n");
    }

    /** Each repeats another rule, which changes the automaton and adds a conflict. */
    List<Edit> rules(int count) {
        List<RuleName> names = new ArrayList<>(RuleName.allOf(model.grammar()));
        names.removeIf(name -> !name.toString().matches("[\\w' :(),]+"));
        Collections.shuffle(names, new Random(1));
        return names.stream()
                .limit(count)
                .map(name -> Edit.insertion(endOfRules(), name + " ;\n"))
                .toList();
    }

    private int endOfRules() {
        int second = text.indexOf("\n%%", afterFirstMark());
        return second < 0 ? text.length() : second + 1;
    }

    /** The bare grammar, several times over with renamed nonterminals, each copy behind a token of its own. */
    String repeated(int times) {
        Grammar grammar = model.grammar();
        Precedences precedences = model.table().precedences();
        StringBuilder out = new StringBuilder("%token");
        IntStream.range(1, grammar.tokenCount())
                .forEach(token -> out.append(" T").append(token));
        Map<Integer, List<Integer>> levels = IntStream.range(1, grammar.tokenCount())
                .boxed()
                .collect(Collectors.groupingBy(precedences.tokenLevels()::get, TreeMap::new, Collectors.toList()));
        levels.remove(0);
        levels.values().forEach(tokens -> {
            out.append("\n%")
                    .append(precedences
                            .associativities()
                            .get(tokens.get(0))
                            .name()
                            .toLowerCase(Locale.ROOT)
                            .replace("unspecified", "precedence"));
            tokens.forEach(token -> out.append(" T").append(token));
        });
        out.append("\n%%\n");
        for (int copy = 0; copy < times; copy++) {
            out.append("start: \"copy ")
                    .append(copy)
                    .append("\" n")
                    .append(grammar.accept())
                    .append('_')
                    .append(copy)
                    .append(";\n");
            for (int rule = 0; rule < grammar.ruleCount(); rule++) {
                out.append('n')
                        .append(grammar.lhs(rule))
                        .append('_')
                        .append(copy)
                        .append(':');
                for (int symbol : grammar.rhs(rule)) {
                    out.append(
                            symbol == Grammar.END
                                    ? ""
                                    : grammar.isToken(symbol) ? " T" + symbol : " n" + symbol + "_" + copy);
                }
                List<Integer> ranking = levels.get(precedences.ruleLevels().get(rule));
                out.append(ranking == null ? "" : " %prec T" + ranking.get(0)).append(";\n");
            }
        }
        return out.toString();
    }
}
