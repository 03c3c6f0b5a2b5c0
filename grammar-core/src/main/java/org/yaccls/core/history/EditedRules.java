package org.yaccls.core.history;

import java.util.ArrayList;
import java.util.List;
import org.yaccls.core.grammar.SourceMap;

/** Which rules of an edited grammar are new. It can be worked out while the tables are being built. */
public final class EditedRules {
    final StableNames names;

    /** The rules that are new since the opening. */
    final List<Integer> added = new ArrayList<>();

    /** Those of them that came with this edit. */
    final List<Integer> justAdded = new ArrayList<>();

    final boolean settlesConflictsAsBefore;

    EditedRules(Opening opening, StableNames before, SourceMap edited) {
        names = before.after(edited);
        settlesConflictsAsBefore = names.settlesConflictsLike(before);
        names.ruleNumbers().forEach((alternative, rule) -> {
            if (!opening.alternatives().contains(alternative)) {
                added.add(rule);
                if (!before.ruleNumbers().containsKey(alternative)) {
                    justAdded.add(rule);
                }
            }
        });
    }
}
