package org.pigou.gateway.run;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;
import org.pigou.gateway.background.Loop;
import org.pigou.gateway.database.Sql;

/**
 * Lets the runs go on that waited for another, which has ended. Each has a transaction of its own, and users take turns.
 * So no transaction changes two runs, and thousands that wait for one run hold up nobody's outcome.
 */
@Singleton
class DueRuns {
    private final Sql sql;
    private final RunLifecycle lifecycle;

    /** The interval is for the runs that a gateway left when it died. */
    private final Loop loop = new Loop("Chained runs", Duration.ofSeconds(1), this::dispatchOneOfEachUser);

    DueRuns(Sql sql, RunLifecycle lifecycle) {
        this.sql = sql;
        this.lifecycle = lifecycle;
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) {
        loop.stop();
    }

    void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Chaining.Due due) {
        loop.wake();
    }

    private void dispatchOneOfEachUser() {
        for (String owner : sql.column(String.class, "select distinct owner from due_run")) {
            try {
                QuarkusTransaction.requiringNew().run(() -> dispatchNext(owner));
            } catch (RuntimeException e) {
                Log.warnf("A chained run is waiting: %s", e.toString());
            }
        }
    }

    private void dispatchNext(String owner) {
        for (UUID id : sql.column(UUID.class, """
                delete from due_run where id = (select id from due_run where owner = ? order by id limit 1 for update skip locked)
                returning run_id
                """, owner)) {
            lifecycle.lockUnfinished(id).filter(run -> !run.isRunning()).ifPresent(lifecycle::dispatch);
            loop.wake();
        }
    }
}
