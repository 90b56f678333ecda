package org.pigou.gateway.maintenance;

import io.quarkus.logging.Log;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.pigou.gateway.GatewayConfig;
import org.pigou.gateway.database.Sql;

/** Deletes old runs and datasets, if the settings give an age, and never what an unfinished run needs. */
@Singleton
class Retention {
    private static final int RUNS_AT_ONCE = 1000;
    private static final int DATASETS_AT_ONCE = 4;

    private final Sql sql;
    private final Optional<Duration> runs;
    private final Optional<Duration> datasets;

    Retention(Sql sql, GatewayConfig config) {
        this.sql = sql;
        runs = config.keepRuns();
        datasets = config.keepDatasets();
        // A bare number would be read as seconds, where days were likely meant.
        if (Stream.of(runs, datasets).flatMap(Optional::stream).anyMatch(time -> time.toHours() < 1)) {
            throw new ConfigurationException(
                    "PIGOU_KEEP_RUNS and PIGOU_KEEP_DATASETS must be at least an hour. Write them like 90d.");
        }
    }

    void deleteExpired() {
        runs.ifPresent(time -> delete("run", "finished_at", "source_id", time, RUNS_AT_ONCE));
        datasets.ifPresent(time -> delete("dataset", "stored_at", "dataset_id", time, DATASETS_AT_ONCE));
    }

    /**
     * Deletes a few rows at a time, so that no transaction is long. The table run_input names its rows in {@code
     * inputColumn}.
     */
    private void delete(String table, String timeColumn, String inputColumn, Duration kept, int rowsAtOnce) {
        int deleted = sql.change(
                """
                delete from %1$s where id in (
                    select id from %1$s old where %2$s < ? and not exists (select from run_input where %3$s = old.id)
                    order by %2$s limit %4$s for update skip locked)
                """.formatted(table, timeColumn, inputColumn, rowsAtOnce),
                Instant.now().minus(kept));
        if (deleted > 0) {
            Log.infof("Deleted %d of the table %s, for their age", deleted, table);
        }
    }
}
