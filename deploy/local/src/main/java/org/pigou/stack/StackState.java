package org.pigou.stack;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pigou.messages.Json;

/** What a supervisor has started, as it records it in the data folder for other commands to read. */
public record StackState(
        String gateway,
        List<String> gateways,
        String kafka,
        String postgres,
        boolean ready,
        Member supervisor,
        List<Member> processes) {

    /**
     * A process of the stack.
     *
     * @param birth marks when it started, to tell it from a later process that reuses its id
     */
    public record Member(String name, long pid, String birth) {
        static Member of(String name, ProcessHandle process) {
            return new Member(name, process.pid(), Platform.startStamp(process));
        }

        /** The process if it still runs. */
        public Optional<ProcessHandle> process() {
            return ProcessHandle.of(pid)
                    .filter(Platform::isRunning)
                    .filter(process -> Platform.startStamp(process).equals(birth));
        }
    }

    /** The recorded state, if its supervisor is still running. */
    public static Optional<StackState> live(DataFolder data) {
        return last(data).filter(state -> state.supervisor().process().isPresent());
    }

    /** The recorded state, if its supervisor has died but some of its processes run on. */
    public static Optional<StackState> orphaned(DataFolder data) {
        return last(data)
                .filter(state -> state.supervisor().process().isEmpty()
                        && !state.running().isEmpty());
    }

    public List<Member> running() {
        return processes.stream().filter(member -> member.process().isPresent()).toList();
    }

    /** The names of the processes that have died, or that do not listen yet. */
    public List<String> down() throws IOException {
        Map<String, String> addresses =
                Map.of(Supervisor.KAFKA, kafka, Supervisor.POSTGRES, postgres, Installation.GATEWAY, gateway);
        List<Member> running = running();
        return Stream.concat(addresses.keySet().stream().sorted(), Installation.current().workers().stream())
                .filter(name ->
                        running.stream().noneMatch(member -> member.name().equals(name))
                                || (addresses.containsKey(name) && !Ports.answers(portOf(addresses.get(name)))))
                .toList();
    }

    /** The state last recorded, whether or not the stack is still up. */
    static Optional<StackState> last(DataFolder data) {
        try {
            return Optional.of(Json.read(Files.readString(data.state()), StackState.class));
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    int kafkaPort() {
        return portOf(kafka);
    }

    private static int portOf(String address) {
        return Integer.parseInt(address.substring(address.lastIndexOf(':') + 1));
    }

    void save(DataFolder data) throws IOException {
        Path partial = data.root().resolve("stack.json.partial");
        Files.writeString(partial, Json.write(this));
        Files.move(partial, data.state(), StandardCopyOption.ATOMIC_MOVE);
    }
}
