package org.pigou.gateway.work;

import jakarta.inject.Singleton;
import java.util.UUID;
import org.pigou.gateway.GatewayConfig;
import org.pigou.gateway.run.Run;
import org.pigou.messages.Claim;
import org.pigou.messages.Update;

/**
 * Counts the attempts at each step of a run. Every method runs inside the caller's transaction, with the run locked.
 */
@Singleton
class AttemptLog {
    /** A job's last attempts, this many, run alone on their worker. */
    private static final int ATTEMPTS_ALONE = 2;

    private final int mostAttempts;

    AttemptLog(GatewayConfig config) {
        mostAttempts = config.mostAttempts();
    }

    /** Every earlier attempt at this step was lost with its worker, unless it was marked as uncounted. */
    Claim claim(UUID run, int step, UUID attempt, boolean alone) {
        int lost = ((Number) query(
                                "select count(*) from attempt where run_id = :run and step = :step and id <> :id and not excused",
                                run,
                                step,
                                attempt)
                        .getSingleResult())
                .intValue();
        if (lost >= mostAttempts) {
            return new Claim(Claim.Verdict.GIVE_UP, lost);
        }
        if (lost >= Math.max(1, mostAttempts - ATTEMPTS_ALONE) && !alone) {
            return new Claim(Claim.Verdict.ALONE, lost);
        }
        record(run, step, attempt);
        return new Claim(Claim.Verdict.GO, lost);
    }

    void record(UUID run, int step, UUID attempt) {
        query("insert into attempt values (:run, :step, :id, false) on conflict do nothing", run, step, attempt)
                .executeUpdate();
    }

    /** The mark may arrive before the attempt's start does. Its column is named excused. */
    void markUncounted(Update.UncountedAttempt uncounted) {
        query(
                        "insert into attempt values (:run, :step, :id, true) on conflict (run_id, step, id) do update set excused = true",
                        uncounted.run(),
                        uncounted.step(),
                        uncounted.attempt())
                .executeUpdate();
    }

    void discard(UUID run) {
        Run.getEntityManager()
                .createNativeQuery("delete from attempt where run_id = :run")
                .setParameter("run", run)
                .executeUpdate();
    }

    private static jakarta.persistence.Query query(String sql, UUID run, int step, UUID attempt) {
        return Run.getEntityManager()
                .createNativeQuery(sql)
                .setParameter("run", run)
                .setParameter("step", step)
                .setParameter("id", attempt);
    }
}
