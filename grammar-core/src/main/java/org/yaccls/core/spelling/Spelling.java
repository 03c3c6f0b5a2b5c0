package org.yaccls.core.spelling;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
    private static final int MAX_EDITS = 2;

    /** A word may have one mistake for every so many of its characters. */
    private static final int CHARACTERS_PER_EDIT = 3;

    /** Comparing takes quadratic time, so a word of this length gets no suggestion. */
    private static final int TOO_LONG = 200;

    private Spelling() {}

    /** The first of the nearest candidates, whatever their case, if it is near enough. */
    public static Optional<String> closest(String word, Collection<String> candidates) {
        if (word.length() >= TOO_LONG) {
            return Optional.empty();
        }
        int allowedEdits = Math.min(word.length() / CHARACTERS_PER_EDIT, MAX_EDITS);
        int bestDistance = allowedEdits + 1;
        long letters = lettersOf(word);
        String best = null;
        for (String candidate : candidates) {
            // The distance is at least the difference in length, and the number of letters that the word lacks.
            if (Math.abs(candidate.length() - word.length()) < bestDistance
                    && Long.bitCount(lettersOf(candidate) & ~letters) < bestDistance) {
                int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (distance < bestDistance) {
                    bestDistance = distance;
                    best = candidate;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** One bit for each letter from A to Z that it has, in either case. */
    private static long lettersOf(String word) {
        long letters = 0;
        for (int at = 0; at < word.length(); at++) {
            char letter = Character.toLowerCase(word.charAt(at));
            if (letter >= 'a' && letter <= 'z') {
                letters |= 1L << (letter - 'a');
            }
        }
        return letters;
    }

    /** " Did you mean x?", or nothing. */
    public static String advice(String word, Collection<String> candidates) {
        return closest(word, candidates)
                .map(meant -> " Did you mean " + meant + "?")
                .orElse("");
    }

    /** The edit distance, where swapping two neighbours is one edit: the "optimal string alignment" distance. */
    private static int distance(String from, String to) {
        // cost[i][j] turns the first i characters of one word into the first j of the other.
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                int insertOrDelete = Math.min(cost[i - 1][j], cost[i][j - 1]) + 1;
                cost[i][j] = Math.min(replace, insertOrDelete);
                boolean isSwap = i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1);
                if (isSwap) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
