package org.pigou.messages;

/**
 * The gateway's answer to a worker that asks whether to compute a job which may have been tried before.
 *
 * @param lost how many earlier attempts ended because their worker died
 */
public record Claim(Verdict verdict, int lost) {
    public enum Verdict {
        /** Compute it. The gateway has stored this attempt, so a crash from here on counts against the run. */
        GO,
        /**
         * Ask again once the worker runs nothing else, so that another crash is this job's doing and harms no other.
         */
        ALONE,
        /** Skip it: this step is already done, or its run has ended. */
        DROP,
        /** Fail the run: this step has used all its attempts. */
        GIVE_UP
    }
}
