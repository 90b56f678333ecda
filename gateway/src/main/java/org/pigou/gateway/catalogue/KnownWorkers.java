package org.pigou.gateway.catalogue;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.pigou.gateway.database.Sql;

/** What the live workers can do, kept for a second to spare each job a query. */
@Singleton
public class KnownWorkers {
    /** A worker's default, for when none has told its own. */
    private static final int USUAL_JOBS_AT_ONCE = 2;

    private record Known(List<Integer> jobsAtOnce, Instant at) {}

    private final Sql sql;
    private volatile Known known = new Known(List.of(), Instant.EPOCH);

    KnownWorkers(Sql sql) {
        this.sql = sql;
    }

    public int mostJobsAtOnce() {
        return jobsAtOnce().stream().reduce(USUAL_JOBS_AT_ONCE, Math::max);
    }

    /** False while a worker of release 0.1.0 is up, which cannot fetch a job by its reference. */
    public boolean allFetchJobs() {
        return !jobsAtOnce().contains(0);
    }

    private List<Integer> jobsAtOnce() {
        Instant now = Instant.now();
        if (known.at().plusSeconds(1).isBefore(now)) {
            known = new Known(
                    sql.column(
                            Integer.class,
                            "select distinct jobs_at_once from worker where seen_at >= ?",
                            now.minus(Catalogue.HEARTBEAT_TIMEOUT)),
                    now);
        }
        return known.jobsAtOnce();
    }
}
