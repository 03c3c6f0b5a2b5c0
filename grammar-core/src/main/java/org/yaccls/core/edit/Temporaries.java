package org.yaccls.core.edit;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.edit.Snippet.Use;
import org.yaccls.core.syntax.Host;

/** How each host language spells a local variable that stands for the value or location of an inlined nonterminal. */
final class Temporaries {
    private final Source source;
    private final Host host;
    private final Remarks remarks;

    Temporaries(Source source, Remarks remarks) {
        this.source = source;
        this.host = source.definition().host();
        this.remarks = remarks;
    }

    private String variable(String name, String fallback) {
        return host.variables().getOrDefault(name, fallback);
    }

    boolean isVariant() {
        return variable("api.value.type", "").equals("variant");
    }

    /** Whether a variable holds one type, not the whole union. */
    private boolean tagsAreTypes() {
        return isVariant()
                || host.language() == Host.Language.GO
                || variable("api.value.type", "").equals("union");
    }

    /** Once any symbol has a type, those without one have no value. */
    boolean hasValue(@Nullable String type) {
        return type != null
                || !(tagsAreTypes()
                        || source.definition().symbols().stream().anyMatch(symbol -> symbol.type() != null)
                        || source.declarations().stream()
                                .anyMatch(node -> source.directive(node).equals("%union")));
    }

    /** Declares the variable, and starts it off as the parser would {@code $$}. */
    Snippet declareValue(String name, @Nullable String type, @Nullable Part first, boolean hasAction) {
        if (host.language() == Host.Language.D) {
            remarks.refuse("yaccls cannot carry values through actions in D");
        }
        if (host.language() == Host.Language.GO) {
            // The name of the union depends on a flag, so the variable takes its type from a member of some value.
            return Snippet.of(name + " := ", new Use(false, type, first, Use.RESULT, null), "; _ = " + name + ";");
        }
        if (host.language() == Host.Language.JAVA) {
            return Snippet.of(
                    variable("api.value.type", "Object") + " " + name + " = ",
                    first == null || !hasValue(first.type) ? "null" : Use.value(first),
                    ";");
        }
        boolean inherits =
                first != null && Objects.equals(first.type, type) && hasValue(type) && !(isVariant() && hasAction);
        Snippet start = inherits ? Snippet.of(" = ", Use.value(first)) : Snippet.of(isVariant() ? "{}" : "");
        if (tagsAreTypes()) {
            return Snippet.of(type + " " + name, start, ";");
        }
        String declaration =
                (host.language() == Host.Language.CPP && !host.hasSplitStack() ? "semantic_type " : "YYSTYPE ") + name;
        return type == null || !inherits
                ? Snippet.of(declaration, start, ";")
                : Snippet.of(declaration + "; " + name + "." + type, start, ";");
    }

    /** The variable in the place of {@code $$} in the inlined action, or of {@code $n} in the action that uses it. */
    String value(String name, @Nullable String type, Use use) {
        String tag = use.tag() != null ? use.tag() : type;
        if (host.language() == Host.Language.JAVA) {
            return tag == null || (use.isResult() && use.tag() == null) ? name : "((" + tag + ") " + name + ")";
        }
        if (!tagsAreTypes()) {
            return tag == null ? name : name + "." + tag;
        }
        if (type == null || !type.equals(tag)) {
            remarks.refuse("an action gives the inlined value a type other than its own");
        }
        boolean moves =
                !use.isResult() && !variable("api.value.automove", "false").equals("false");
        return moves ? "std::move (" + name + ")" : name;
    }

    /** Hands a value on to {@code $$}. */
    Snippet assignResult(Object value) {
        boolean moves = isVariant() && variable("api.value.automove", "false").equals("false");
        return moves
                ? Snippet.of(Use.value(null), " = std::move (", value, ");")
                : Snippet.of(Use.value(null), " = ", value, ";");
    }

    /** Declares the variable as the span of the parts; an empty span lies at the end of what comes before. */
    Snippet declareLocation(String name, List<Part> parts, @Nullable Part before) {
        Use first = Use.location(parts.isEmpty() ? before : parts.get(0));
        Use last = Use.location(parts.isEmpty() ? before : parts.get(parts.size() - 1));
        String begin = parts.isEmpty() ? ".end" : ".begin";
        if (host.language() == Host.Language.JAVA) {
            String type = variable("api.location.type", "Location");
            return Snippet.of(type + " " + name + " = new " + type + " (", first, begin + ", ", last, ".end);");
        }
        if (host.hasSplitStack()
                || host.language() == Host.Language.D
                || (host.language() == Host.Language.CPP && source.text().contains("YYLLOC_DEFAULT"))) {
            remarks.refuse("the location of the inlined symbols cannot be computed for this kind of parser");
        }
        if (host.language() == Host.Language.CPP) {
            return Snippet.of("location_type " + name + " = ", last, "; " + name + ".begin = ", first, begin + ";");
        }
        Snippet all = Snippet.of(first);
        for (Part part : parts) {
            all = Snippet.of(all, ", ", Use.location(part));
        }
        return Snippet.of(
                "YYLTYPE " + name + ", " + name + "s[] = { ",
                all,
                " }; YYLLOC_DEFAULT (" + name + ", " + name + "s, " + parts.size() + ");");
    }

    /** Keeps a jump out of the inlined code from skipping the code after it, or from making that unreachable. */
    Snippet enclose(Snippet block) {
        if (host.language() == Host.Language.GO) {
            return block.has("\\bbreak\\b") ? Snippet.of("switch { default: ", block, " };") : Snippet.of(block, ";");
        }
        boolean java = host.language() == Host.Language.JAVA;
        Snippet code = java && block.has("\\b(return|throw)\\b") ? Snippet.of("{ if (true) ", block, " }") : block;
        return block.has("\\bbreak\\b") ? Snippet.of("do ", code, java ? " while (false);" : " while (0);") : code;
    }
}
