package org.yaccls.core.lint;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.support.Alignment;
import org.yaccls.core.syntax.Dialect;
import org.yaccls.core.syntax.definition.Definition;

/** What the lints of a rule may know about the symbols that it mentions. */
final class DeclaredSymbols {
    private final Dialect dialect;
    private final List<Definition.SymbolEntry> entries;

    /** By declared name. */
    private final Map<String, String> types = new HashMap<>();

    /** The declared name for each alias. */
    private final Map<String, String> aliases = new HashMap<>();

    /** The declared names of the tokens and token classes. */
    private final Set<String> tokens = new HashSet<>();

    DeclaredSymbols(Dialect dialect, Definition definition) {
        this.dialect = dialect;
        this.entries = definition.symbols();
        for (Definition.SymbolEntry symbol : entries) {
            if (symbol.role().isToken() || symbol.role() == Definition.Role.TOKEN_CLASS) {
                tokens.add(symbol.identifier());
            }
            if (symbol.type() != null) {
                types.put(symbol.identifier(), symbol.type());
            }
            if (!symbol.name().equals(symbol.identifier())) {
                aliases.put(symbol.name(), symbol.identifier());
            }
        }
        dialect.reservedSpellings().forEach((spelling, identifier) -> {
            if (tokens.contains(identifier) && !tokens.contains(spelling)) {
                aliases.put(spelling, identifier);
            }
        });
    }

    /** The name under which a symbol is declared, whichever way a rule spells it. */
    String declaredName(String spelling) {
        String name = dialect.canonical(spelling);
        return aliases.getOrDefault(name, name);
    }

    @Nullable
    String type(String declaredName) {
        return types.get(declaredName);
    }

    boolean isToken(String declaredName) {
        return tokens.contains(declaredName);
    }

    /** The canonical spellings of all symbols about which an edited definition may say something else. */
    Set<String> changedIn(Definition edited) {
        List<Definition.SymbolEntry> others = edited.symbols();
        Alignment same =
                new Alignment(entries.size(), others.size(), (old, now) -> areAlike(entries.get(old), others.get(now)));
        Set<String> changed = new HashSet<>();
        for (int old = 0; old < entries.size(); old++) {
            if (same.newIndex(old) == Alignment.UNPAIRED) {
                addSpellings(entries.get(old), changed);
            }
        }
        for (int now = 0; now < others.size(); now++) {
            if (same.oldIndex(now) == Alignment.UNPAIRED) {
                addSpellings(others.get(now), changed);
            }
        }
        return changed;
    }

    private void addSpellings(Definition.SymbolEntry symbol, Set<String> spellings) {
        if (symbol.role() != Definition.Role.MID_RULE_ACTION) {
            spellings.add(symbol.name());
            spellings.add(symbol.identifier());
            dialect.reservedSpellings().forEach((spelling, identifier) -> {
                if (identifier.equals(symbol.identifier())) {
                    spellings.add(spelling);
                }
            });
        }
    }

    /** No rule spells the symbol of a mid-rule action, whose name changes with the actions before it. */
    private static boolean areAlike(Definition.SymbolEntry one, Definition.SymbolEntry other) {
        if (one.role() != other.role()) {
            return false;
        }
        return one.role() == Definition.Role.MID_RULE_ACTION
                || (one.identifier().equals(other.identifier())
                        && one.name().equals(other.name())
                        && Objects.equals(one.type(), other.type()));
    }
}
