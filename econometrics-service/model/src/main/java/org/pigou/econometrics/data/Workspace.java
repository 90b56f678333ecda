package org.pigou.econometrics.data;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Result;

/** What one run has for its work: a share of the heap, its monitor and its warnings. Threads may share it. */
public final class Workspace implements AutoCloseable {
    /** The rest is left to the collector, the service itself and small runs. */
    private static final double USABLE = 0.75;

    private static final double SMALL = 1.0 / 40;
    private static final double MEGABYTE = 1 << 20;

    /** Large runs take turns, so that each may count on the whole heap. */
    private static final Semaphore LARGE = new Semaphore(1, true);

    private final Monitor monitor;
    private final long heap;
    private final Set<String> warnings = new LinkedHashSet<>();
    private double claimed;
    private boolean large;

    public Workspace(Monitor monitor) {
        this(monitor, Runtime.getRuntime().maxMemory());
    }

    Workspace(Monitor monitor, long heap) {
        this.monitor = monitor;
        this.heap = heap;
    }

    /** Call it before allocating. It refuses a run that cannot fit, and waits while another large one is at work. */
    public void claim(double bytes) {
        claim(bytes, 0);
    }

    /** A refusal also counts what is expected to be claimed later, so that the heap it names is enough. */
    public void claim(double bytes, double later) {
        claimed += bytes;
        if (claimed > USABLE * heap) {
            throw ModelException.tooLarge(String.format(
                    Locale.ROOT,
                    "The run needs a heap of at least %,.0f MB, and this worker has %,.0f MB. Give the worker more (PIGOU_WORKER_HEAP), or use fewer rows or columns. A factor takes far less as a fixed effect.",
                    Math.ceil((claimed + later) / USABLE / MEGABYTE * 1.05),
                    heap / MEGABYTE));
        }
        try {
            while (claimed > SMALL * heap && !large) {
                checkpoint();
                large = LARGE.tryAcquire(100, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    public synchronized void progress(double share) {
        monitor.progress(share);
    }

    public void checkpoint() {
        progress(0);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Warns if anything was dropped; the reason follows the count and the noun. */
    public void dropped(long count, String noun, String reason) {
        if (count > 0) {
            warn(String.format(Locale.ROOT, "Dropped %d %s%s %s.", count, noun, count == 1 ? "" : "s", reason));
        }
    }

    public Result finish(Result.Builder result) {
        warnings.forEach(result::warn);
        return result.build();
    }

    @Override
    public void close() {
        if (large) {
            large = false;
            LARGE.release();
        }
    }
}
