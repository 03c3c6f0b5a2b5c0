package org.yaccls.core.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yaccls.core.syntax.definition.Definition;

/** Gives each symbol a number that it keeps through all edits, even if it is renamed, or deleted and written again. */
final class SymbolIds {
    /** The id of every mid-rule action, since the generator's names for them change with the order of the rules. */
    static final int MID_RULE_ACTION = -1;

    private final Definition definition;
    private final Map<String, Integer> idsByName;
    private final int[] ids;
    private int nextId;

    private SymbolIds(Definition definition, Map<String, Integer> idsByName, int firstUnusedId) {
        this.definition = definition;
        this.idsByName = idsByName;
        this.nextId = firstUnusedId;
        this.ids = definition.symbols().stream().mapToInt(this::findOrAssign).toArray();
    }

    private SymbolIds(Definition definition, SymbolIds ofSameSymbols) {
        this.definition = definition;
        this.idsByName = ofSameSymbols.idsByName;
        this.nextId = ofSameSymbols.nextId;
        this.ids = ofSameSymbols.ids;
    }

    static SymbolIds of(Definition definition) {
        return new SymbolIds(definition, new HashMap<>(), 0);
    }

    private int findOrAssign(Definition.SymbolEntry symbol) {
        if (symbol.role() == Definition.Role.MID_RULE_ACTION) {
            return MID_RULE_ACTION;
        }
        return idsByName.computeIfAbsent(symbol.identifier(), name -> nextId++);
    }

    SymbolIds after(Definition edited) {
        if (hasSameSymbols(edited)) {
            return new SymbolIds(edited, this);
        }
        Map<String, Integer> known = new HashMap<>(idsByName);
        if (differsOnlyInNames(edited)) {
            definition.symbols().forEach(symbol -> known.remove(symbol.identifier()));
            for (int symbol = 0; symbol < ids.length; symbol++) {
                known.put(edited.symbols().get(symbol).identifier(), ids[symbol]);
            }
        }
        return new SymbolIds(edited, known, nextId);
    }

    private boolean hasSameSymbols(Definition edited) {
        if (edited.symbols().size() != ids.length) {
            return false;
        }
        for (int symbol = 0; symbol < ids.length; symbol++) {
            Definition.SymbolEntry old = definition.symbols().get(symbol);
            Definition.SymbolEntry now = edited.symbols().get(symbol);
            if (old.role() != now.role() || !old.identifier().equals(now.identifier())) {
                return false;
            }
        }
        return true;
    }

    /** Tokens whose declarations have changed places do not count, since their numbers change in the rules too. */
    private boolean differsOnlyInNames(Definition edited) {
        List<Definition.RuleEntry> before = definition.rules();
        List<Definition.RuleEntry> after = edited.rules();
        if (edited.symbols().size() != ids.length || before.size() != after.size()) {
            return false;
        }
        for (int i = 0; i < before.size(); i++) {
            if (before.get(i).lhs() != after.get(i).lhs()
                    || !before.get(i).rhs().equals(after.get(i).rhs())) {
                return false;
            }
        }
        return true;
    }

    /** @param symbol its index in the definition */
    int of(int symbol) {
        return ids[symbol];
    }
}
