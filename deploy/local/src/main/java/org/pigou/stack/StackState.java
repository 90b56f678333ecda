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

    /** A process, told from any other that has had its id by its birth. */
    public record Member(String name, long pid, String birth) {
        static Member of(String name, ProcessHandle process) {
            return new Member(name, process.pid(), Platform.birth(process));
        }

        /** The process if it still runs. */
        public Optional<ProcessHandle> process() {
            return ProcessHandle.of(pid)
                    .filter(Platform::isRunning)
                    .filter(process -> Platform.birth(process).equals(birth));
        }
    }

    /** The state of a stack whose supervisor runs. */
    public static Optional<StackState> live(DataFolder data) {
        return last(data).filter(state -> state.supervisor().process().isPresent());
    }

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
