package org.pigou.stack;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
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

    /** The state last recorded, whether or not the stack is still up. */
    static Optional<StackState> last(DataFolder data) {
        try {
            return Optional.of(Json.read(Files.readString(data.state()), StackState.class));
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    int kafkaPort() {
        return Integer.parseInt(kafka.substring(kafka.indexOf(':') + 1));
    }

    void save(DataFolder data) throws IOException {
        Path partial = data.root().resolve("stack.json.partial");
        Files.writeString(partial, Json.write(this));
        Files.move(partial, data.state(), StandardCopyOption.ATOMIC_MOVE);
    }
}
