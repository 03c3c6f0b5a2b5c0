package org.yaccls.core.text;

import java.util.Optional;
import java.util.Set;

/** Finds whole words in a long text, many times quicker than a regular expression would. */
public final class WordSearch {
    private WordSearch() {}

    public static boolean contains(String text, String word) {
        return first(text, word, Set.of(word)).isPresent();
    }

    /** The first of the words in the text. They must all start with the prefix. */
    public static Optional<String> first(String text, String prefix, Set<String> words) {
        for (int at = text.indexOf(prefix); at >= 0; at = text.indexOf(prefix, at + 1)) {
            if (at > 0 && Character.isJavaIdentifierPart(text.charAt(at - 1))) {
                continue;
            }
            int end = at + prefix.length();
            while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
                end++;
            }
            if (words.contains(text.substring(at, end))) {
                return Optional.of(text.substring(at, end));
            }
        }
        return Optional.empty();
    }
}
