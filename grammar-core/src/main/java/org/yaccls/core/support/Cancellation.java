package org.yaccls.core.support;

/** Polled by every long loop, so that the caller can abandon the work. */
@FunctionalInterface
public interface Cancellation {
    Cancellation NEVER = () -> {};

    /** Throws {@link java.util.concurrent.CancellationException} once the result is no longer wanted. */
    void check();
}
