package org.yaccls.core.grammar;

import java.util.function.Supplier;
import org.yaccls.core.support.Lazy;

/** What is worked out about a grammar's symbols, each part on first use. It needs no tables. */
public final class GrammarFacts {
    private final Supplier<FirstSets> first;
    private final Supplier<FollowSets> follow;
    private final Supplier<Expansions> expansions;
    private final Supplier<Recursion> recursion;

    public GrammarFacts(Grammar grammar) {
        first = Lazy.of(() -> new FirstSets(grammar));
        follow = Lazy.of(() -> new FollowSets(grammar, first()));
        expansions = Lazy.of(() -> new Expansions(grammar));
        recursion = Lazy.of(() -> new Recursion(grammar));
    }

    public FirstSets first() {
        return first.get();
    }

    public FollowSets follow() {
        return follow.get();
    }

    public Expansions expansions() {
        return expansions.get();
    }

    public Recursion recursion() {
        return recursion.get();
    }
}
