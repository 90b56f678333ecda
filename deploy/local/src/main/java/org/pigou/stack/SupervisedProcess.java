package org.pigou.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One process of the stack, which can be started again. */
final class SupervisedProcess {
    private static final long LARGEST_OLD_LOG = 10 << 20;
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(15);
    /** A process that lived this long was healthy, whatever ended it. */
    private static final Duration SETTLED = Duration.ofSeconds(15);

    /** Prepares each start. */
    interface Launcher {
        ProcessBuilder prepare() throws IOException;
    }

    final String name;
    final Path log;
    private final Launcher launcher;
    private @Nullable Process process;
    private Instant started = Instant.EPOCH;
    private int earlyDeaths;

    SupervisedProcess(String name, Path log, Launcher launcher) {
        this.name = name;
        this.log = log;
        this.launcher = launcher;
    }

    void start() throws IOException {
        if (Files.exists(log) && Files.size(log) > LARGEST_OLD_LOG) {
            Files.move(log, Path.of(log + ".1"), StandardCopyOption.REPLACE_EXISTING);
        }
        earlyDeaths = started.plus(SETTLED).plus(pause()).isAfter(Instant.now()) ? earlyDeaths + 1 : 0;
        started = Instant.now();
        ProcessBuilder builder = launcher.prepare();
        // Each of glibc's arenas keeps memory that was freed in it.
        builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
        // Ctrl-C is for the supervisor, which stops its children in order.
        process = builder.command(Platform.ignoring("INT HUP", builder.command()))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
    }

    /** Dead, and for long enough: the pause grows while it keeps dying young. */
    boolean isDue() {
        return process != null && !process.isAlive() && started.plus(pause()).isBefore(Instant.now());
    }

    int earlyDeaths() {
        return earlyDeaths;
    }

    Optional<StackState.Member> member() {
        return Optional.ofNullable(process)
                .filter(Process::isAlive)
                .map(alive -> StackState.Member.of(name, alive.toHandle()));
    }

    private Duration pause() {
        return Collections.min(List.of(Duration.ofSeconds(2L * earlyDeaths), LONGEST_PAUSE));
    }
}
