package org.pigou.model;

/**
 * Receives a computation's progress, and can cancel it. Either {@link #progress} or {@link #checkpoint} may throw to
 * stop the computation, so call one of them in every long loop.
 */
public interface Monitor {

    Monitor NONE = share -> {};

    /** Reports the share of the work that is done, from 0 to 1. A share below an earlier one is ignored. */
    void progress(double share);

    /** Allows cancellation without reporting progress. */
    default void checkpoint() {
        progress(0);
    }

    /** The monitor of a stage that takes the work from one share to another. */
    default Monitor part(double from, double to) {
        return share -> progress(from + share * (to - from));
    }
}
