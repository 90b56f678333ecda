package org.pigou.model;

/** A computation's link to whoever waits for it. Both methods throw to stop it, so call one in every long loop. */
public interface Monitor {

    Monitor NONE = share -> {};

    /** Reports the share of the work that is done, from 0 to 1. The largest share so far stands. */
    void progress(double share);

    default void checkpoint() {
        progress(0);
    }

    /** The monitor of a stage that takes the work from one share to another. */
    default Monitor part(double from, double to) {
        return share -> progress(from + share * (to - from));
    }
}
