package org.pigou.worker;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;

/**
 * Gives a worker's threads to the users in turn. The next job is the oldest of the user who has the fewest under way. A
 * user who has none may also take a spare thread, and so does not wait behind others' long jobs.
 */
final class WaitingRoom {
    /** With this many waiting, jobs that are no longer wanted are cleared out. Otherwise their turn does that. */
    private static final int CROWDED = 128;

    /** A job that has not begun. */
    interface Waiting {
        String owner();

        void run();

        /** True if the job has been given up instead of run. */
        boolean dropIfUnwanted();
    }

    private final int threads;
    private final int spareThreads;
    private final Executor executor;

    /** The user who was served longest ago comes first. */
    private final Map<String, Deque<Waiting>> waiting = new LinkedHashMap<>();

    private final List<String> ownersUnderWay = new ArrayList<>();

    WaitingRoom(int threads, int spareThreads, Executor executor) {
        this.threads = threads;
        this.spareThreads = spareThreads;
        this.executor = executor;
    }

    synchronized void add(Waiting job) {
        Deque<Waiting> own = waiting.computeIfAbsent(job.owner(), owner -> new ArrayDeque<>());
        if (own.size() >= CROWDED) {
            own.removeIf(Waiting::dropIfUnwanted);
        }
        own.add(job);
        startWhatMay();
    }

    private synchronized void leave(String owner) {
        ownersUnderWay.remove(owner);
        startWhatMay();
    }

    private void startWhatMay() {
        while (!waiting.isEmpty()) {
            String owner = Collections.min(
                    waiting.keySet(), Comparator.comparingInt(user -> Collections.frequency(ownersUnderWay, user)));
            if (ownersUnderWay.size() >= threads + (ownersUnderWay.contains(owner) ? 0 : spareThreads)) {
                return;
            }
            Deque<Waiting> own = requireNonNull(waiting.remove(owner));
            Waiting job = own.remove();
            if (!own.isEmpty()) {
                waiting.put(owner, own);
            }
            ownersUnderWay.add(owner);
            executor.execute(() -> {
                try {
                    job.run();
                } finally {
                    leave(owner);
                }
            });
        }
    }
}
