package org.pigou.gateway.run;

import jakarta.inject.Singleton;
import org.pigou.gateway.GatewayConfig;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Problem;

/** Bounds the unfinished runs of each user. It runs inside the transaction that accepts one more. */
@Singleton
class QueueQuota {
    /**
     * More runs than all gateways can be accepting at one time. Further below the limit than this, no lock is needed.
     */
    private static final int MARGIN = 256;

    private final int most;

    QueueQuota(GatewayConfig config) {
        most = config.mostQueued();
    }

    void check(String owner) {
        if (unfinished(owner) < most - MARGIN) {
            return;
        }
        // Near the limit a user's submissions are serialised, so that the count is exact.
        query("select 1 from pg_advisory_xact_lock(hashtext(:owner))", owner);
        if (unfinished(owner) >= most) {
            throw new Refusal(
                    Problem.Type.TOO_MANY,
                    "You have " + most
                            + " runs that have not ended, which is the limit (PIGOU_MOST_QUEUED). Wait for some, or cancel them.");
        }
    }

    private static long unfinished(String owner) {
        return query("select count(*) from run where owner = :owner and finished_at is null", owner);
    }

    private static long query(String sql, String owner) {
        return ((Number) Run.getEntityManager()
                        .createNativeQuery(sql)
                        .setParameter("owner", owner)
                        .getSingleResult())
                .longValue();
    }
}
