package org.yaccls.core.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.yaccls.core.support.CostQueue;
import org.yaccls.core.support.IntList;
import org.yaccls.core.support.Relation;

/**
 * The shortest string of tokens that each symbol derives, from which samples are made (Roskind's documentation of his
 * yacc cross-reference tool, section 2.3). Tokens that nobody can type count as long, so that samples avoid them.
 *
 * <p>The method is Knuth's, "A Generalization of Dijkstra's Algorithm". Symbols are settled from the shortest on, and a
 * rule is offered to its left-hand side once all its symbols are settled. A rule is never shorter than one of its
 * symbols, so no later offer can improve a settled symbol.
 */
public final class Expansions {
    private static final long RESERVED_TOKEN_LENGTH = 1_000;

    /** Longer expansions all count as this long, so that sums do not overflow. */
    private static final long MAX_LENGTH = 1L << 36;

    /** Expansions can grow exponentially. A nonterminal with a longer one stays a leaf. */
    private static final int MAX_EXPANDED_LEAVES = 200;

    private final Grammar grammar;
    private final long[] length;
    private final long[] restLength;
    private final Derivation[] shortest;
    private final Relation uses;

    /** By token and then by nonterminal; filled in for a token when it is first asked for. */
    private final Map<Integer, Map<Integer, Opening>> openings = new ConcurrentHashMap<>();

    /** The item through which a nonterminal most briefly begins with a token, and the length that this gives. */
    private record Opening(int item, long length) {}

    public Expansions(Grammar grammar) {
        this.grammar = grammar;
        length = new long[grammar.symbolCount()];
        shortest = new Derivation[grammar.symbolCount()];
        uses = findUses(grammar);
        findShortest();
        restLength = new long[grammar.itemCount()];
        for (int item = restLength.length - 1; item >= 0; item--) {
            int symbol = grammar.symbolAfterDot(item);
            restLength[item] = symbol == Grammar.NO_SYMBOL ? 0 : length[symbol] + restLength[item + 1];
        }
    }

    private static Relation findUses(Grammar grammar) {
        Relation.Builder uses = new Relation.Builder(grammar.symbolCount());
        for (int item = 0; item < grammar.itemCount(); item++) {
            if (grammar.symbolAfterDot(item) != Grammar.NO_SYMBOL) {
                uses.add(grammar.symbolAfterDot(item), item);
            }
        }
        return uses.build();
    }

    private void findShortest() {
        int[] unknownSymbols = new int[grammar.ruleCount()];
        long[] knownLength = new long[grammar.ruleCount()];
        int[] bestRule = new int[grammar.symbolCount()];
        CostQueue queue = new CostQueue(grammar.symbolCount());
        for (int token = 0; token < grammar.tokenCount(); token++) {
            queue.offer(token, grammar.isReserved(token) ? RESERVED_TOKEN_LENGTH : 1);
        }
        for (int rule = 0; rule < unknownSymbols.length; rule++) {
            unknownSymbols[rule] = grammar.length(rule);
            if (unknownSymbols[rule] == 0 && queue.offer(grammar.lhs(rule), 0)) {
                bestRule[grammar.lhs(rule)] = rule;
            }
        }
        for (int symbol = queue.take(); symbol != CostQueue.EMPTY; symbol = queue.take()) {
            length[symbol] = queue.cost(symbol);
            shortest[symbol] = grammar.isToken(symbol) ? Derivation.leaf(symbol) : expandRule(bestRule[symbol]);
            for (int item : uses.successors(symbol)) {
                int rule = grammar.rule(item);
                knownLength[rule] = Math.min(knownLength[rule] + length[symbol], MAX_LENGTH);
                if (--unknownSymbols[rule] == 0 && queue.offer(grammar.lhs(rule), knownLength[rule])) {
                    bestRule[grammar.lhs(rule)] = rule;
                }
            }
        }
    }

    private Derivation expandRule(int rule) {
        List<Derivation> children = new ArrayList<>(grammar.length(rule));
        for (int position = 0; position < grammar.length(rule); position++) {
            children.add(shortest[grammar.symbolAt(rule, position)]);
        }
        Derivation node = Derivation.node(grammar, rule, children);
        return node.leafCount() > MAX_EXPANDED_LEAVES ? Derivation.leaf(grammar.lhs(rule)) : node;
    }

    public long length(int symbol) {
        return length[symbol];
    }

    /** The length of the shortest string that the symbols after the item's dot derive. */
    public long restLength(int item) {
        return restLength[item];
    }

    /** Whether the symbols before the item's dot can all be empty. */
    private boolean isNullableBefore(int item) {
        return restLength[grammar.firstItem(grammar.rule(item))] == restLength[item];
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
        // Goes down the openings to the token, and then builds the tree on the way back up.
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

    /** The length of the shortest string that the symbol derives and that begins with the token. */
    public long lengthStartingWith(int symbol, int token) {
        return symbol == token ? 1 : opening(symbol, token).length;
    }

    private Opening opening(int nonterminal, int token) {
        return requireNonNull(
                openings.computeIfAbsent(token, this::findOpenings).get(nonterminal));
    }

    /** Dijkstra's algorithm from the token upwards, through the items in which it can come first. */
    private Map<Integer, Opening> findOpenings(int token) {
        Map<Integer, Opening> opening = new HashMap<>();
        CostQueue queue = new CostQueue(grammar.symbolCount());
        queue.offer(token, 1);
        for (int symbol = queue.take(); symbol != CostQueue.EMPTY; symbol = queue.take()) {
            for (int item : uses.successors(symbol)) {
                int lhs = grammar.lhs(grammar.rule(item));
                if (isNullableBefore(item) && queue.offer(lhs, queue.cost(symbol) + restLength[item + 1])) {
                    opening.put(lhs, new Opening(item, queue.cost(lhs)));
                }
            }
        }
        return opening;
    }
}
