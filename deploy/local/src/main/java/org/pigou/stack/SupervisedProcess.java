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
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One process of the stack, which is restarted with a growing backoff while it keeps crashing. */
final class SupervisedProcess {
    private static final long LOG_ROTATION_BYTES = 10 << 20;
    private static final Duration MAX_BACKOFF = Duration.ofSeconds(15);
    /** A process that ran this long had started properly, so its death resets the backoff. */
    private static final Duration HEALTHY_UPTIME = Duration.ofSeconds(15);

    private static final int STATUS_AFTER_SIGTERM = 128 + 15;

    /** Builds the command afresh for each start, after any cleaning up that it needs. */
    interface Launcher {
        ProcessBuilder prepare() throws IOException;
    }

    final String name;
    final Path log;
    private final Launcher launcher;
    private @Nullable Process process;
    private Instant started = Instant.EPOCH;
    private int consecutiveCrashes;

    SupervisedProcess(String name, Path log, Launcher launcher) {
        this.name = name;
        this.log = log;
        this.launcher = launcher;
    }

    void start() throws IOException {
        if (Files.exists(log) && Files.size(log) > LOG_ROTATION_BYTES) {
            Files.move(log, Path.of(log + ".1"), StandardCopyOption.REPLACE_EXISTING);
        }
        consecutiveCrashes =
                started.plus(HEALTHY_UPTIME).plus(backoff()).isAfter(Instant.now()) ? consecutiveCrashes + 1 : 0;
        started = Instant.now();
        ProcessBuilder builder = launcher.prepare();
        // Fewer malloc arenas save memory: glibc keeps what is freed in one arena for that arena alone.
        builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
        // Only the supervisor should act on Ctrl-C, so that it can stop the processes in order.
        process = builder.command(Platform.ignoringSignals("INT HUP", builder.command()))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
    }

    /** Whether the process has died, and the backoff since its last start has passed. */
    boolean isDueForRestart() {
        return process != null && !process.isAlive() && started.plus(backoff()).isBefore(Instant.now());
    }

    /** Whether it has ended by itself when it was asked to, and so was neither killed nor crashed. */
    boolean endedWell() {
        try {
            return process != null
                    && process.waitFor(1, TimeUnit.SECONDS)
                    && List.of(0, STATUS_AFTER_SIGTERM).contains(process.exitValue());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    int consecutiveCrashes() {
        return consecutiveCrashes;
    }

    Optional<StackState.Member> member() {
        return Optional.ofNullable(process)
                .filter(Process::isAlive)
                .map(alive -> StackState.Member.of(name, alive.toHandle()));
    }

    private Duration backoff() {
        return Collections.min(List.of(Duration.ofSeconds(2L * consecutiveCrashes), MAX_BACKOFF));
    }
}
