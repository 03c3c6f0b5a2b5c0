package org.yaccls.core.compare.lockstep;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.support.BitRenumbering;
import org.yaccls.core.support.FrozenBits;
import org.yaccls.core.syntax.definition.Definition;

/**
 * One numbering for the symbols of two grammars, which match by name. A number is <em>shared</em> if it is of this
 * numbering, and <em>own</em> if it is of one grammar.
 *
 * <p>The old grammar's tokens keep their numbers, and the tokens that only the new one has follow. Then comes one
 * token that neither has, which stands for any invalid input, and then the nonterminals.
 */
public final class SharedAlphabet {
    public static final int MISSING = -1;

    private final SourceMap before;
    private final SourceMap after;
    private final List<Definition.SymbolEntry> entries = new ArrayList<>();
    private final int tokenCount;
    private final int errorToken;
    private final int[] fromOld;
    private final int[] fromNew;
    private final int[] toOld;
    private final int[] toNew;

    public SharedAlphabet(SourceMap before, SourceMap after) {
        this.before = before;
        this.after = after;
        int[] partners = partnersInOld();
        fromOld = new int[before.symbols().size()];
        fromNew = new int[after.symbols().size()];
        int oldTokens = grammar(OldOrNew.OLD).tokenCount();
        int newTokens = grammar(OldOrNew.NEW).tokenCount();
        numberOld(0, oldTokens);
        numberNew(0, newTokens, partners);
        entries.add(before.symbol(Grammar.END)); // Holds the place of the token that neither has.
        tokenCount = entries.size();
        numberOld(oldTokens, fromOld.length);
        numberNew(newTokens, fromNew.length, partners);
        toOld = inverse(fromOld);
        toNew = inverse(fromNew);
        errorToken = findErrorToken();
    }

    /**
     * For each new symbol, the old one with its identifier or else its name. So a token that only gained or lost an
     * alias is still the same.
     */
    private int[] partnersInOld() {
        int[] partners = new int[after.symbols().size()];
        Arrays.fill(partners, MISSING);
        partners[Grammar.END] = Grammar.END;
        pairUp(partners, Definition.SymbolEntry::identifier);
        pairUp(partners, Definition.SymbolEntry::name);
        return partners;
    }

    /** Pairs the symbols that have no partner yet and are spelt alike. */
    private void pairUp(int[] partners, Function<Definition.SymbolEntry, String> spelling) {
        boolean[] isTaken = new boolean[before.symbols().size()];
        for (int partner : partners) {
            if (partner != MISSING) {
                isTaken[partner] = true;
            }
        }
        Map<String, Integer> freeTokens = new HashMap<>();
        Map<String, Integer> freeNonterminals = new HashMap<>();
        for (int symbol = 0; symbol < isTaken.length; symbol++) {
            if (!isTaken[symbol]) {
                Definition.SymbolEntry entry = before.symbol(symbol);
                (entry.role().isToken() ? freeTokens : freeNonterminals).put(spelling.apply(entry), symbol);
            }
        }
        for (int symbol = 0; symbol < partners.length; symbol++) {
            if (partners[symbol] == MISSING) {
                Definition.SymbolEntry entry = after.symbol(symbol);
                Map<String, Integer> free = entry.role().isToken() ? freeTokens : freeNonterminals;
                partners[symbol] = requireNonNullElse(free.remove(spelling.apply(entry)), MISSING);
            }
        }
    }

    private void numberOld(int from, int to) {
        for (int symbol = from; symbol < to; symbol++) {
            fromOld[symbol] = entries.size();
            entries.add(before.symbol(symbol));
        }
    }

    private void numberNew(int from, int to, int[] partners) {
        for (int symbol = from; symbol < to; symbol++) {
            if (partners[symbol] != MISSING) {
                fromNew[symbol] = fromOld[partners[symbol]];
            } else {
                fromNew[symbol] = entries.size();
                entries.add(after.symbol(symbol));
            }
        }
    }

    private int[] inverse(int[] shared) {
        int[] own = new int[entries.size()];
        Arrays.fill(own, MISSING);
        for (int symbol = 0; symbol < shared.length; symbol++) {
            own[shared[symbol]] = symbol;
        }
        return own;
    }

    private SourceMap source(OldOrNew side) {
        return side == OldOrNew.OLD ? before : after;
    }

    public Grammar grammar(OldOrNew side) {
        return source(side).specification().grammar();
    }

    public boolean isToken(int symbol) {
        return symbol < tokenCount;
    }

    /** The token that neither grammar has. */
    private int unknownToken() {
        return tokenCount - 1;
    }

    /** The shared number of one grammar's symbol. */
    public int shared(OldOrNew side, int symbol) {
        return side == OldOrNew.OLD ? fromOld[symbol] : fromNew[symbol];
    }

    /** One grammar's number for a symbol, or {@link #MISSING}. */
    public int own(OldOrNew side, int symbol) {
        return side == OldOrNew.OLD ? toOld[symbol] : toNew[symbol];
    }

    /** Turns sets of one grammar's tokens into sets of shared ones. */
    BitRenumbering tokenRenumbering(OldOrNew side) {
        return new BitRenumbering(Arrays.copyOf(
                side == OldOrNew.OLD ? fromOld : fromNew, grammar(side).tokenCount()));
    }

    public boolean isInBoth(int symbol) {
        return toOld[symbol] != MISSING && toNew[symbol] != MISSING;
    }

    public Definition.SymbolEntry entry(int symbol) {
        return entries.get(symbol);
    }

    /** The tokens that a lexer can return. */
    public FrozenBits inputTokens() {
        BitSet tokens = new BitSet();
        for (int token = 0; token < unknownToken(); token++) {
            tokens.set(token, entry(token).role() != Definition.Role.RESERVED_TOKEN);
        }
        return FrozenBits.of(tokens);
    }

    /** Those of {@link #inputTokens}, and also {@code error} and the token that neither grammar has. */
    public FrozenBits allTokens() {
        BitSet tokens = new BitSet();
        tokens.set(0, tokenCount);
        return FrozenBits.of(tokens);
    }

    /** The token {@code error}, or {@link #MISSING}. */
    public int errorToken() {
        return errorToken;
    }

    private int findErrorToken() {
        for (int token = 1; token < unknownToken(); token++) {
            if (entry(token).role() == Definition.Role.RESERVED_TOKEN
                    && entry(token).identifier().equals("error")) {
                return token;
            }
        }
        return MISSING;
    }
}
