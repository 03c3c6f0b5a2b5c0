package org.yaccls.core.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.yaccls.core.support.CostQueue;
import org.yaccls.core.support.IntList;
import org.yaccls.core.support.Relation;

/**
 * The shortest string of tokens that each symbol derives (Roskind, 2.3), by Knuth's generalisation of Dijkstra's
 * algorithm. Tokens that nobody can type count as long, so that samples avoid them.
 */
public final class Expansions {
    private static final long RESERVED_LENGTH = 1_000;
    private static final long SATURATED = 1L << 36;

    /** Expansions can grow exponentially. A nonterminal with a longer one stays a leaf. */
    private static final int MAX_EXPANDED_LEAVES = 200;

    private final Grammar grammar;
    private final long[] length;
    private final long[] restLength;
    private final Derivation[] shortest;
    private final Relation uses;
    private final Map<Integer, Map<Integer, Opening>> openings = new ConcurrentHashMap<>();

    /** The item through which a nonterminal most briefly begins with a token, and the length that this gives. */
    private record Opening(int item, long length) {}

    public Expansions(Grammar grammar) {
        this.grammar = grammar;
        length = new long[grammar.symbolCount()];
        shortest = new Derivation[grammar.symbolCount()];
        Relation.Builder builder = new Relation.Builder(grammar.symbolCount());
        for (int item = 0; item < grammar.itemCount(); item++) {
            if (grammar.symbolAfterDot(item) != Grammar.NO_SYMBOL) {
                builder.add(grammar.symbolAfterDot(item), item);
            }
        }
        uses = builder.build();
        findShortest();
        restLength = new long[grammar.itemCount()];
        for (int item = restLength.length - 1; item >= 0; item--) {
            int symbol = grammar.symbolAfterDot(item);
            restLength[item] = symbol == Grammar.NO_SYMBOL ? 0 : length[symbol] + restLength[item + 1];
        }
    }

    private void findShortest() {
        int[] unknown = new int[grammar.ruleCount()];
        long[] sum = new long[grammar.ruleCount()];
        int[] bestRule = new int[grammar.symbolCount()];
        CostQueue queue = new CostQueue();
        for (int token = 0; token < grammar.tokenCount(); token++) {
            queue.offer(token, grammar.isReserved(token) ? RESERVED_LENGTH : 1);
        }
        for (int rule = 0; rule < unknown.length; rule++) {
            unknown[rule] = grammar.length(rule);
            if (unknown[rule] == 0 && queue.offer(grammar.lhs(rule), 0)) {
                bestRule[grammar.lhs(rule)] = rule;
            }
        }
        for (int symbol = queue.take(); symbol >= 0; symbol = queue.take()) {
            length[symbol] = queue.cost(symbol);
            shortest[symbol] = grammar.isToken(symbol) ? Derivation.leaf(symbol) : expandRule(bestRule[symbol]);
            for (int item : uses.successors(symbol)) {
                int rule = grammar.rule(item);
                sum[rule] = Math.min(sum[rule] + length[symbol], SATURATED);
                if (--unknown[rule] == 0 && queue.offer(grammar.lhs(rule), sum[rule])) {
                    bestRule[grammar.lhs(rule)] = rule;
                }
            }
        }
    }

    private Derivation expandRule(int rule) {
        Derivation node = Derivation.node(
                grammar,
                rule,
                Arrays.stream(grammar.rhs(rule)).mapToObj(this::shortest).toList());
        return node.leafCount() > MAX_EXPANDED_LEAVES ? Derivation.leaf(grammar.lhs(rule)) : node;
    }

    public long length(int symbol) {
        return length[symbol];
    }

    /** The length of the shortest string that the symbols after the item's dot derive. */
    public long restLength(int item) {
        return restLength[item];
    }

    /** The same for the symbols before the dot. */
    public long lengthBefore(int item) {
        return restLength[grammar.firstItem(grammar.rule(item))] - restLength[item];
    }

    public Derivation shortest(int symbol) {
        return shortest[symbol];
    }

    /** The items that have the symbol after their dot. The caller must not change the array. */
    public int[] uses(int symbol) {
        return uses.successors(symbol);
    }

    /** A leaf for the symbol, or its empty derivation if it has one. */
    public Derivation leafOrEmpty(int symbol) {
        return grammar.isNullable(symbol) ? shortest[symbol] : Derivation.leaf(symbol);
    }

    /** Replaces each nonterminal by its shortest expansion. */
    public List<Integer> tokens(List<Integer> symbols) {
        return symbols.stream()
                .flatMap(symbol -> shortest[symbol].frontier().before().stream())
                .toList();
    }

    public Sentence tokens(Sentence sentence) {
        return new Sentence(tokens(sentence.before()), tokens(sentence.after()));
    }

    /** The shortest derivation of the symbol whose first leaf is the token, which must be in its FIRST set. */
    public Derivation startingWith(int symbol, int token) {

        IntList descent = new IntList();
        for (int at = symbol; at != token; at = grammar.symbolAfterDot(descent.last())) {
            descent.add(opening(at, token).item);
        }
        Derivation tree = Derivation.leaf(token);
        while (!descent.isEmpty()) {
            int item = descent.removeLast();
            int rule = grammar.rule(item);
            List<Derivation> children = new ArrayList<>();
            for (int position = 0; position < grammar.length(rule); position++) {
                children.add(position == grammar.dot(item) ? tree : leafOrEmpty(grammar.symbolAt(rule, position)));
            }
            tree = Derivation.node(grammar, rule, children);
        }
        return tree;
    }

    public long lengthStartingWith(int symbol, int token) {
        return symbol == token ? 1 : opening(symbol, token).length;
    }

    private Opening opening(int nonterminal, int token) {
        return requireNonNull(
                openings.computeIfAbsent(token, this::findOpenings).get(nonterminal));
    }

    private Map<Integer, Opening> findOpenings(int token) {
        Map<Integer, Opening> opening = new HashMap<>();
        CostQueue queue = new CostQueue();
        queue.offer(token, 1);
        for (int symbol = queue.take(); symbol >= 0; symbol = queue.take()) {
            for (int item : uses.successors(symbol)) {
                int lhs = grammar.lhs(grammar.rule(item));
                if (lengthBefore(item) == 0 && queue.offer(lhs, queue.cost(symbol) + restLength[item + 1])) {
                    opening.put(lhs, new Opening(item, queue.cost(lhs)));
                }
            }
        }
        return opening;
    }
}
