package org.pigou.worker;

import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** The attempts under way on this worker, and the runs that it has been told to stop. */
@Singleton
class Attempts {
    /** A stop that is forgotten does little harm: the gateway repeats it as soon as the run reports progress. */
    private static final int STOPS_REMEMBERED = 50_000;

    private final Set<Attempt> running = new HashSet<>();
    private final Set<String> stopped = new LinkedHashSet<>();
    private boolean closed;

    /** False if the attempt should not begin. */
    synchronized boolean begin(Attempt attempt) {
        return !closed && !stopped.contains(attempt.run.toString()) && running.add(attempt);
    }

    synchronized void end(Attempt attempt) {
        running.remove(attempt);
    }

    synchronized List<Attempt> running() {
        return List.copyOf(running);
    }

    @Incoming("stops")
    synchronized void stop(String run) {
        stopped.add(run);
        if (stopped.size() > STOPS_REMEMBERED) {
            stopped.remove(stopped.iterator().next());
        }
        running.stream().filter(attempt -> attempt.run.toString().equals(run)).forEach(Attempt::stop);
    }

    synchronized void close() {
        closed = true;
        running.forEach(Attempt::stop);
    }

    synchronized boolean isClosed() {
        return closed;
    }
}
