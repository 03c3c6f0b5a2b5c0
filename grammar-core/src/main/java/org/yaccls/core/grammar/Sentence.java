package org.yaccls.core.grammar;

import java.util.List;
import java.util.stream.Stream;

/** Symbols on either side of a conflict point. */
public record Sentence(List<Integer> before, List<Integer> after) {
    public List<Integer> symbols() {
        return Stream.concat(before.stream(), after.stream()).toList();
    }
}
