package org.yaccls.core.syntax.bison;

import org.yaccls.core.syntax.Arbiter;
import org.yaccls.core.syntax.Conventions;
import org.yaccls.core.syntax.Dialect;
import org.yaccls.core.syntax.Reading;

/** Bison, and POSIX yacc with it. */
public final class BisonDialect implements Dialect {
    public static final BisonDialect INSTANCE = new BisonDialect();

    static final Conventions CONVENTIONS = new Conventions("Bison", Arbiter.IN_ORDER, Conventions.Expecting.STRICT);

    private BisonDialect() {}

    @Override
    public String name() {
        return "bison";
    }

    @Override
    public Reading read(String text) {
        return BisonReader.read(text);
    }

    @Override
    public Reading reread(String text, Reading earlier) {
        return BisonReader.read(text, earlier);
    }

    @Override
    public int claim(String fileName, String text) {
        return 1;
    }

    @Override
    public Declares declares(String directive) {
        Directive known = Directive.meantBy(directive);
        if (known == null) {
            return Declares.NOTHING;
        }
        return switch (known) {
            case TOKEN -> Declares.TOKENS;
            case LEFT, RIGHT, NONASSOC, PRECEDENCE -> Declares.PRECEDENCE;
            case TYPE, NTERM -> Declares.TYPES;
            case START, SYMBOL_CODE, PREC -> Declares.MENTIONS;
            default -> Declares.NOTHING;
        };
    }

    @Override
    public boolean isRewritable() {
        return true;
    }
}
