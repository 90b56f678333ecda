package org.pigou.gateway.upkeep;

import io.quarkus.arc.All;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Does the chores, each on a thread of its own, since one may be waiting for Kafka. */
@Singleton
class Upkeep {
    private static final int PAUSE_SECONDS = 2;

    private final List<Chore> chores;
    private final ScheduledExecutorService threads;

    Upkeep(@All List<Chore> chores) {
        this.chores = chores;
        threads = Executors.newScheduledThreadPool(chores.size());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each failure is logged.
    void start(@Observes @Priority(Integer.MAX_VALUE) StartupEvent event) {
        for (Chore chore : chores) {
            threads.scheduleWithFixedDelay(
                    () -> {
                        try {
                            chore.run();
                        } catch (Exception e) {
                            Log.warnf("%s is waiting: %s", chore.getClass().getSimpleName(), e.toString());
                        }
                    },
                    PAUSE_SECONDS,
                    PAUSE_SECONDS,
                    TimeUnit.SECONDS);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        threads.shutdownNow();
    }
}
