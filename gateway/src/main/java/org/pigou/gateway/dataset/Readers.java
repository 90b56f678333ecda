package org.pigou.gateway.dataset;

import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import org.pigou.gateway.shares.Gate;
import org.pigou.tabular.TableException;

/** Gives out the turns at reading uploaded files, which keeps a processor busy and may take much of the heap. */
@Singleton
class Readers {
    /** In bytes. Such files have a lane of their own, so that they pass the large ones. */
    private static final long SMALL_FILE = 1 << 20;

    /** Only one reader at a time may hold more than this many bytes. */
    private static final long LITTLE_HEAP = 24 << 20;

    private final long mostHeap = Runtime.getRuntime().maxMemory() / 2;
    private final Gate small = new Gate(1, 2);
    private final Gate large = new Gate(1, 2);
    private final Semaphore muchHeap = new Semaphore(1, true);

    /** Waits for the user's turn. */
    Turn await(String owner, long fileBytes) {
        return new Turn((fileBytes <= SMALL_FILE ? small : large).enter(owner));
    }

    /** One file's right to be read. */
    final class Turn implements AutoCloseable {
        private final Runnable leave;
        private boolean hasMuchHeap;

        private Turn(Runnable leave) {
            this.leave = leave;
        }

        /** Waits until the reader may hold so many bytes, or refuses the file. */
        void hold(long bytes) {
            if (bytes > mostHeap) {
                throw TableException.tooLarge(
                        "Reading the file takes more than " + (mostHeap >> 20)
                                + " MiB at once, which is half of the gateway's heap. Save it as CSV, or as Parquet with smaller row groups.");
            }
            if (bytes > LITTLE_HEAP && !hasMuchHeap) {
                muchHeap.acquireUninterruptibly();
                hasMuchHeap = true;
            }
        }

        @Override
        public void close() {
            if (hasMuchHeap) {
                muchHeap.release();
            }
            leave.run();
        }
    }
}
