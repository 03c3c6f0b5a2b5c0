package org.yaccls.core.grammar;

import java.util.List;
import org.yaccls.core.syntax.Associativity;

/** The precedence level of each token and rule, where 0 is none, and the associativity of each token. */
public record Precedences(List<Integer> tokenLevels, List<Associativity> associativities, List<Integer> ruleLevels) {
    /** What the declarations say when a rule may be reduced and a token shifted. */
    public enum Ruling {
        SHIFT,
        REDUCE,
        ERROR,
        /** Both have the same level, and it has no associativity. */
        TIE,
        /** One of them has no level. */
        NONE
    }

    public Ruling between(int rule, int token) {
        int ruleLevel = ruleLevels.get(rule);
        int tokenLevel = tokenLevels.get(token);
        if (ruleLevel == 0 || tokenLevel == 0) {
            return Ruling.NONE;
        }
        if (ruleLevel != tokenLevel) {
            return ruleLevel > tokenLevel ? Ruling.REDUCE : Ruling.SHIFT;
        }
        return switch (associativities.get(token)) {
            case LEFT -> Ruling.REDUCE;
            case RIGHT -> Ruling.SHIFT;
            case NONASSOC -> Ruling.ERROR;
            case UNSPECIFIED -> Ruling.TIE;
        };
    }
}
