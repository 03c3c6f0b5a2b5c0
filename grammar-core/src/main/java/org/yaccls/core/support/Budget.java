package org.yaccls.core.support;

/** Bounds a search by steps rather than by the clock, so that its result repeats. */
public final class Budget {
    private final Cancellation cancellation;
    private long left;

    public Budget(long steps, Cancellation cancellation) {
        this.left = steps;
        this.cancellation = cancellation;
    }

    public void spend(int steps) {
        cancellation.check();
        left -= steps;
    }

    public boolean isSpent() {
        return left < 0;
    }
}
