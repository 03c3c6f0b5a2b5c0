package org.yaccls.core.syntax.eyapp;

import java.util.List;
import org.yaccls.core.syntax.Arbiter;
import org.yaccls.core.syntax.Conventions;
import org.yaccls.core.syntax.Dialect;
import org.yaccls.core.syntax.Handlers;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.text.Edit;

/** Parse::Eyapp, and Parse::Yapp, which it extends. */
public final class EyappDialect implements Dialect {
    static final Conventions CONVENTIONS =
            new Conventions("Eyapp", EyappDialect::settle, Conventions.Expecting.ADVISORY);

    /** The error that a non-associative level leaves in the table counts as one more reduction. */
    private static Arbiter.Outcome settle(Arbiter.Contest contest) {
        Arbiter.Outcome outcome = contest.againstShift(true);
        return outcome.taken() != Arbiter.ERROR
                ? outcome
                : new Arbiter.Outcome(
                        outcome.survivors(),
                        Arbiter.ERROR,
                        0,
                        outcome.survivors().size());
    }

    @Override
    public String name() {
        return "eyapp";
    }

    @Override
    public Reading read(String text) {
        return new EyappParser(text).read(this);
    }

    @Override
    public int claim(String fileName, String text) {
        return fileName.endsWith(".eyp") || fileName.endsWith(".yp") ? 100 : 0;
    }

    @Override
    public Declares declares(String directive) {
        return switch (directive) {
            case "%token", "%semantic", "%syntactic", "%dummy" -> Declares.TOKENS;
            case "%left", "%right", "%nonassoc" -> Declares.PRECEDENCE;
            case "%type" -> Declares.TYPES;
            case "%start", "%prec", "%conflict", "%explorer" -> Declares.MENTIONS;
            default -> Declares.NOTHING;
        };
    }

    @Override
    public List<Edit> postpone(Reading reading, Handlers.Request request) {
        return new Postponing(reading).edits(request);
    }
}
