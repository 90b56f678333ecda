package org.pigou.messages;

/**
 * The gateway's answer to a worker that asks whether to compute a job which may have been tried before.
 *
 * @param lost the attempts so far that ended with their worker
 */
public record Claim(Verdict verdict, int lost) {
    public enum Verdict {
        /** The attempt is on record. */
        GO,
        /** Ask again once nothing else runs, so that another death is this job's doing and takes no other with it. */
        ALONE,
        /** It is done, or its run has ended. */
        DROP,
        /** It has had all its attempts. */
        GIVE_UP
    }
}
