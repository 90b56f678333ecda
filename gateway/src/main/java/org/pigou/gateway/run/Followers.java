package org.pigou.gateway.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** The waits or the streams of each run. Threads may share it. */
final class Followers<F> {
    private final Map<UUID, Set<F>> byRun = new HashMap<>();

    synchronized void add(UUID run, F follower) {
        byRun.computeIfAbsent(run, id -> new HashSet<>()).add(follower);
    }

    synchronized void remove(UUID run, F follower) {
        byRun.computeIfPresent(run, (id, all) -> all.remove(follower) && all.isEmpty() ? null : all);
    }

    synchronized boolean has(UUID run) {
        return byRun.containsKey(run);
    }

    synchronized List<F> of(UUID run) {
        return List.copyOf(byRun.getOrDefault(run, Set.of()));
    }

    synchronized List<UUID> runs() {
        return List.copyOf(byRun.keySet());
    }
}
