package org.pigou.econometrics.data;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Result;

/** What one run has for its work: a share of the heap, its monitor and its warnings. Threads may share it. */
public final class Workspace implements AutoCloseable {
    /**
     * The share of the heap that a run may claim. The rest is left to the garbage collector, the service and small
     * runs.
     */
    private static final double USABLE_SHARE = 0.75;

    /** A run that claims at most this share of the heap never waits for another. */
    private static final double SMALL_RUN_SHARE = 1.0 / 40;

    /** A refusal names a heap larger than the estimate by this factor, so that a second try fits. */
    private static final double ADVICE_MARGIN = 1.05;

    /** A run that waits for its turn checks this often whether it has been cancelled. */
    private static final long WAIT_MILLISECONDS = 100;

    private static final double MEGABYTE = 1 << 20;

    /** Large runs take turns, so that each may count on the whole heap. */
    private static final Semaphore LARGE_RUN_PERMIT = new Semaphore(1, true);

    private final Monitor monitor;
    private final long heap;
    private final Set<String> warnings = new LinkedHashSet<>();
    private double claimed;
    private boolean takesTurns = true;
    private boolean holdsPermit;
    private DoubleSupplier wholeNeed = () -> 0;
    private String advice = "A factor takes far less as a fixed effect.";

    public Workspace(Monitor monitor) {
        this(monitor, Runtime.getRuntime().maxMemory());
    }

    Workspace(Monitor monitor, long heap) {
        this.monitor = monitor;
        this.heap = heap;
    }

    /** Says how to count all the bytes that the run will claim. Only a refusal asks, so counting may take time. */
    public void expect(DoubleSupplier bytes) {
        wholeNeed = bytes;
    }

    /** Gives the sentence that ends a refusal for want of memory, in place of the one for regressions. */
    public void advise(String howToNeedLess) {
        advice = howToNeedLess;
    }

    /** The bytes that can still be claimed. */
    public double room() {
        return USABLE_SHARE * heap - claimed;
    }

    public double claimed() {
        return claimed;
    }

    /** A workspace in which a run that is being refused can count its need. It waits for no other run. */
    public Workspace forCounting() {
        Workspace counting = new Workspace(monitor, heap);
        counting.takesTurns = false;
        return counting;
    }

    /**
     * Claims memory before it is allocated. It refuses a run that cannot fit, and a large run waits here for any other.
     */
    public void claim(double bytes) {
        claim(bytes, 0);
    }

    /** Claims memory now. A refusal also counts the bytes expected later, so that the heap it names is enough. */
    public void claim(double bytes, double later) {
        claimed += bytes;
        if (claimed > USABLE_SHARE * heap) {
            throw ModelException.tooLarge(String.format(
                    Locale.ROOT,
                    "The run needs a heap of at least %,.0f MB, and this worker has %,.0f MB. Give the worker more (PIGOU_WORKER_HEAP), or use fewer rows or columns. %s",
                    Math.ceil(Math.max(claimed + later, wholeNeed.getAsDouble())
                            / USABLE_SHARE
                            / MEGABYTE
                            * ADVICE_MARGIN),
                    heap / MEGABYTE,
                    advice));
        }
        try {
            while (takesTurns && claimed > SMALL_RUN_SHARE * heap && !holdsPermit) {
                checkpoint();
                holdsPermit = LARGE_RUN_PERMIT.tryAcquire(WAIT_MILLISECONDS, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Puts this claim in place of all earlier ones, once the memory that they were for is no longer used. */
    public void holdOnly(double bytes) {
        claim(bytes - claimed);
    }

    public synchronized void progress(double share) {
        monitor.progress(share);
    }

    /** Lets the monitor stop a run that was cancelled or is out of time. Call it in long loops. */
    public void checkpoint() {
        progress(0);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Warns "Dropped 3 rows" and the reason, unless the count is 0. The noun is given in the singular. */
    public void dropped(long count, String noun, String reason) {
        if (count > 0) {
            warn(String.format(Locale.ROOT, "Dropped %d %s%s %s.", count, noun, count == 1 ? "" : "s", reason));
        }
    }

    /** Builds the result, with the run's warnings. */
    public Result finish(Result.Builder result) {
        warnings.forEach(result::warn);
        return result.build();
    }

    @Override
    public void close() {
        if (holdsPermit) {
            holdsPermit = false;
            LARGE_RUN_PERMIT.release();
        }
    }
}
