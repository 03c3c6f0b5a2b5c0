package org.yaccls.core.dialect.bison;

import org.jspecify.annotations.Nullable;
import org.yaccls.core.generator.Associativity;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.definition.Definition.Role;
import org.yaccls.core.text.Span;

/**
 * What is known of one name or literal while the file is read. A token and its alias are two of these, which point at
 * each other.
 */
final class Symbol {
    static final int NO_CODE = -1;

    final String name;

    /** Its name in Bison's reports, which differs for a mid-rule action whose value is used. */
    String reportName;

    /** Null until it is declared or given a rule. */
    @Nullable
    Role role;

    /** Bison numbers symbols by this place: a first rule, else a declaration, else the first mention. */
    Span place;

    boolean declared;
    boolean hasRules;

    @Nullable
    Span firstUseInRule;

    /** On a token, its alias. */
    @Nullable
    Symbol alias;

    /** On an alias, its token, which then holds the code, type and precedence of both. */
    @Nullable
    Symbol aliased;

    /** The number by which the lexer returns it. */
    int code = NO_CODE;

    @Nullable
    String type;

    @Nullable
    Span typedAt;

    @Nullable
    Span levelAssignedAt;

    int level;
    Associativity associativity = Associativity.UNSPECIFIED;

    /** Its index in the definition. Boxed once, for the lists of all rules that have it. */
    Integer number = 0;

    Symbol(String name, Span place) {
        this.name = name;
        this.reportName = name;
        this.place = place;
    }

    /** For an alias its token, and otherwise itself. */
    Symbol resolved() {
        return aliased != null ? aliased : this;
    }

    boolean isToken() {
        return role != null && role.isToken();
    }

    /** Whether Bison makes it up. The default destructors and printers are not for these. */
    boolean isBuiltIn() {
        return role == Role.RESERVED_TOKEN || name.startsWith("$");
    }

    /** The offset by which it is numbered. */
    int order() {
        return alias == null ? place.start() : Math.min(place.start(), alias.place.start());
    }

    Definition.SymbolEntry entry() {
        String shown = alias != null ? alias.name : name;
        return new Definition.SymbolEntry(
                shown,
                alias != null ? shown : reportName,
                name,
                type,
                lexeme(shown),
                role != null ? role : Role.NONTERMINAL,
                level,
                associativity,
                place);
    }

    /** A literal without its quotes, if that reads as a word. Otherwise the declared name. */
    private String lexeme(String shown) {
        if (!shown.startsWith("\"") && !shown.startsWith("'")) {
            return shown;
        }
        Literal literal = Literal.of(shown);
        return literal.isWord() ? literal.value() : name;
    }
}
