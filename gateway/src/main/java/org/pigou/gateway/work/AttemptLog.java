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
    /** A job has this many attempts alone before it is given up. */
    private static final int ALONE = 2;

    private final int most;

    AttemptLog(GatewayConfig config) {
        most = config.mostAttempts();
    }

    Claim claim(UUID run, int step, UUID attempt, boolean alone) {
        int lost = ((Number) query(
                                "select count(*) from attempt where run_id = :run and step = :step and id <> :id and not excused",
                                run,
                                step,
                                attempt)
                        .getSingleResult())
                .intValue();
        if (lost >= most) {
            return new Claim(Claim.Verdict.GIVE_UP, lost);
        }
        if (lost >= Math.max(1, most - ALONE) && !alone) {
            return new Claim(Claim.Verdict.ALONE, lost);
        }
        note(run, step, attempt);
        return new Claim(Claim.Verdict.GO, lost);
    }

    void note(UUID run, int step, UUID attempt) {
        query("insert into attempt values (:run, :step, :id, false) on conflict do nothing", run, step, attempt)
                .executeUpdate();
    }

    void excuse(Update.Excuse excuse) {
        query(
                        "insert into attempt values (:run, :step, :id, true) on conflict (run_id, step, id) do update set excused = true",
                        excuse.run(),
                        excuse.step(),
                        excuse.attempt())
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
