package org.pigou.gateway.background;

import io.quarkus.logging.Log;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Repeats a step on a thread of its own: at once when it is woken, and otherwise at an interval. Quarkus's scheduler
 * cannot be woken, and shares its threads with requests.
 */
public final class Loop {
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMillis(500);

    /** One round of the work. */
    public interface Step {
        void run() throws SQLException, InterruptedException;
    }

    private final Semaphore wakeUps = new Semaphore(0);
    private final Thread thread;
    private volatile boolean stopped;

    public Loop(String name, Duration interval, Step step) {
        thread = new Thread(() -> repeat(name, interval, step), name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    /** Asks for one more round, which begins after this call. */
    public void wake() {
        wakeUps.release();
    }

    public void stop() {
        stopped = true;
        thread.interrupt();
    }

    private void repeat(String name, Duration interval, Step step) {
        try {
            while (!stopped) {
                wakeUps.drainPermits();
                try {
                    step.run();
                    wakeUps.tryAcquire(interval.toMillis(), TimeUnit.MILLISECONDS);
                } catch (SQLException | RuntimeException e) {
                    Log.warnf("%s is waiting: %s", name, e.toString());
                    Thread.sleep(PAUSE_AFTER_FAILURE.toMillis());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
