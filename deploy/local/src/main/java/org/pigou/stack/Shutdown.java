package org.pigou.stack;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Stops a stack's processes: the services before PostgreSQL and Kafka, so that they can close their connections. */
final class Shutdown {
    /** How long a process may take to stop before it is killed. */
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private static final Duration PATIENCE_WITH_ARCHIVES = Duration.ofSeconds(40);

    private Shutdown() {}

    /** Stops the processes listed in a data folder's state. The caller must hold the folder's lock. */
    static void ofRecorded(DataFolder data) {
        of(data, StackState.last(data).map(StackState::processes).orElse(List.of()), /* writesArchives= */ false);
    }

    /** @param writesArchives whether some of the processes write a {@link ClassArchive} as they end */
    static void of(DataFolder data, List<StackState.Member> members, boolean writesArchives) {
        Duration patience = writesArchives ? PATIENCE_WITH_ARCHIVES : PATIENCE;
        List<String> last = List.of(Supervisor.KAFKA, Supervisor.POSTGRES);
        terminate(members.stream().filter(member -> !last.contains(member.name())), patience);
        members.stream()
                .filter(member -> member.name().equals(Supervisor.KAFKA))
                .forEach(broker -> broker.process().ifPresent(ProcessHandle::destroy));
        Postgres.stop(data);
        terminate(members.stream(), patience);
    }

    private static void terminate(Stream<StackState.Member> members, Duration patience) {
        List<ProcessHandle> processes =
                members.flatMap(member -> member.process().stream()).toList();
        processes.forEach(ProcessHandle::destroy);
        BooleanSupplier allExited = () -> processes.stream().noneMatch(Platform::isRunning);
        if (!Platform.waitUntil(allExited, patience)) {
            processes.forEach(ProcessHandle::destroyForcibly);
            Platform.waitUntil(allExited, Duration.ofSeconds(5));
        }
    }
}
