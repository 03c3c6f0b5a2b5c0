package org.yaccls.core.syntax;

import java.util.ArrayList;
import java.util.List;

/** A generator's way to apply precedence to the actions for one token, and to count the conflicts that are left. */
@FunctionalInterface
public interface Arbiter {
    /** Stands for the shift among the positions of rules. */
    int SHIFT = -1;

    /** Stands for a syntax error there. */
    int ERROR = -2;

    /** Rules meet the shift one at a time, in order. Once the shift has lost, the later rules are not compared. */
    Arbiter IN_ORDER = contest -> contest.againstShift(false);

    Outcome settle(Contest contest);

    /** What the declarations say when a rule may be reduced and a token shifted. */
    enum Ruling {
        SHIFT,
        REDUCE,
        ERROR,
        /** Both have the same level, and it has no associativity. */
        TIE,
        /** One of them has no level. */
        NONE;

        /** The level of a rule that loses to every shift. */
        public static final int BELOW_ALL = -1;

        public static Ruling of(int ruleLevel, int tokenLevel, Associativity associativity) {
            if (ruleLevel == BELOW_ALL) {
                return SHIFT;
            }
            if (ruleLevel == 0 || tokenLevel == 0) {
                return NONE;
            }
            if (ruleLevel != tokenLevel) {
                return ruleLevel > tokenLevel ? REDUCE : SHIFT;
            }
            return switch (associativity) {
                case LEFT -> REDUCE;
                case RIGHT -> SHIFT;
                case NONASSOC -> ERROR;
                case UNSPECIFIED -> TIE;
            };
        }
    }

    /**
     * The actions for one token.
     *
     * @param accepts whether the shift is that of the end of a whole input
     * @param ruleLevels one for each reduction, by ascending rule
     */
    record Contest(
            boolean shifts, boolean accepts, int tokenLevel, Associativity associativity, List<Integer> ruleLevels) {
        public int size() {
            return ruleLevels.size();
        }

        public Ruling ruling(int position) {
            return Ruling.of(ruleLevels.get(position), tokenLevel, associativity);
        }

        /** Compares each rule with the shift, and if asked goes on after the shift has lost. */
        public Outcome againstShift(boolean evenOnceLost) {
            List<Integer> survivors = new ArrayList<>(size() + 1);
            boolean stillShifts = shifts;
            boolean isError = false;
            for (int position = 0; position < size(); position++) {
                Ruling ruling = stillShifts || (shifts && evenOnceLost) ? ruling(position) : Ruling.NONE;
                isError |= ruling == Ruling.ERROR && stillShifts;
                stillShifts &= ruling != Ruling.REDUCE && ruling != Ruling.ERROR;
                if (ruling != Ruling.SHIFT && ruling != Ruling.ERROR) {
                    survivors.add(position);
                }
            }
            int rules = survivors.size();
            if (stillShifts) {
                survivors.add(0, SHIFT);
            }
            return new Outcome(
                    survivors,
                    isError || survivors.isEmpty() ? ERROR : survivors.get(0),
                    stillShifts && rules > 0 ? 1 : 0,
                    Math.max(0, rules - 1));
        }
    }

    /**
     * Actions are positions in the contest.
     *
     * @param survivors the action taken, and those that are in conflict; ascending
     */
    record Outcome(List<Integer> survivors, int taken, int shiftReduce, int reduceReduce) {}
}
