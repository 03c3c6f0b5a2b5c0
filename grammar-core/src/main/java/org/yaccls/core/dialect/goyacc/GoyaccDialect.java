package org.yaccls.core.dialect.goyacc;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.dialect.yacc.YaccDialect;
import org.yaccls.core.generator.Conventions;
import org.yaccls.core.syntax.Glossary;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.TokenCodes;
import org.yaccls.core.syntax.definition.Host;
import org.yaccls.core.syntax.reader.HostCode;
import org.yaccls.core.syntax.reader.KeptTokens;
import org.yaccls.core.syntax.reader.TextProbe;
import org.yaccls.core.text.Edit;

/** goyacc: yacc's syntax, with Go's strings in its code. */
public final class GoyaccDialect extends YaccDialect {
    private static final Conventions CONVENTIONS =
            new Conventions("goyacc", new GoyaccArbiter(), Conventions.Expecting.NEVER);

    private static final Pattern REFERENCE_BY_NAME = Pattern.compile("\\$[A-Za-z_]");

    private static final Glossary GLOSSARY = glossaryOf("", """
        %error | head | Gives the message for a syntax error after the listed tokens.
        %precedence | fork | In cznic's goyacc, gives tokens a precedence and no associativity.
        %error-verbose | fork | In cznic's goyacc, lists the expected tokens in syntax errors.
        %struct | old | The same as %union.
        %binary | old | The same as %nonassoc.
        %term | old | The same as %token.
        """);

    @Override
    public String name() {
        return "goyacc";
    }

    @Override
    public Reading read(String text) {
        return read(text, KeptTokens.none());
    }

    /** Scans only the changed tokens. The parser still sees them all, since it makes the definition as it goes. */
    @Override
    public Reading reread(String text, Reading.Earlier earlier) {
        List<Edit> edits = earlier.edits();
        // A new backtick may close one that was left open in any action above.
        boolean addsBacktick = edits.stream().anyMatch(edit -> edit.text().contains("`"));
        return addsBacktick
                ? read(text)
                : read(text, KeptTokens.of(earlier.reading().tree(), edits));
    }

    private Reading read(String text, KeptTokens kept) {
        return new GoyaccParser(this, CONVENTIONS, text, kept).read(Host.Language.GO);
    }

    @Override
    public boolean owns(String fileName, String text) {
        return TextProbe.hasHeaderLine(text, "package ", "(%\\{\\s*)?package \\w+\\s*(//.*|%}.*)?$");
    }

    @Override
    public Glossary glossary() {
        return GLOSSARY;
    }

    @Override
    public Set<Warning> warnings() {
        return Set.of(Warning.DEFAULT_ACTION);
    }

    @Override
    public Set<Warning> fatalWarnings() {
        return warnings();
    }

    @Override
    public MidRuleType midRuleType() {
        return MidRuleType.OF_RULE_INSIDE_ACTION;
    }

    @Override
    public boolean canBeFormatted() {
        return true;
    }

    @Override
    public @Nullable String pinsActions(Reading reading, String alternative) {
        String code = new HostCode(alternative, HostCode.Strings.QUOTED_OR_BACKTICKS).withoutStringsAndComments();
        return REFERENCE_BY_NAME.matcher(code).find() ? "an action names a value by its symbol" : null;
    }

    @Override
    public Map<String, Integer> tokenCodes(Reading reading) {
        return TokenCodes.inPrivateUseArea(reading);
    }
}
