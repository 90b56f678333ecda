package org.pigou.stack;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** What the stack needs to know of the operating system. */
final class Platform {
    /** The index of starttime (field 22) in /proc/PID/stat, counting from the bracket that closes the name. */
    private static final int START_TIME_FIELD = 20;

    private Platform() {}

    static boolean isMac() {
        return System.getProperty("os.name").startsWith("Mac");
    }

    static boolean isRoot() {
        return "root".equals(System.getProperty("user.name"));
    }

    static boolean isOnPath(String command) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, command)));
    }

    /** Wraps a command so that it ignores these signals, such as "INT HUP". */
    static List<String> ignoringSignals(String signals, List<String> command) {
        return concat(List.of("/bin/sh", "-c", "trap '' " + signals + "; exec \"$@\"", "sh"), command);
    }

    static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /**
     * Unlike {@code isAlive}, false for a zombie: a process that exited but was not reaped, as is common in containers.
     */
    static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && (process.info().command().isPresent() || !isZombie(process.pid()));
    }

    /**
     * Identifies when a process started, to tell it from a later one with the same id. On Linux this is the boot id and
     * the clock ticks since boot, because the start's time of day shifts whenever the clock is set.
     */
    static String startStamp(ProcessHandle process) {
        try {
            String status = Files.readString(Path.of("/proc", String.valueOf(process.pid()), "stat"));
            return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip() + " "
                    + status.substring(status.lastIndexOf(") ")).split(" ", -1)[START_TIME_FIELD];
        } catch (IOException e) {
            return process.info().startInstant().map(Instant::toString).orElse("unknown");
        }
    }

    /** Waits for a process to exit. Returns false if it still runs after the timeout. */
    static boolean awaitExit(ProcessHandle process, Duration timeout) {
        return waitUntil(() -> !isRunning(process), timeout);
    }

    static boolean waitUntil(BooleanSupplier condition, Duration timeout) {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
        }
        return true;
    }

    private static boolean isZombie(long pid) {
        try {
            return Files.readString(Path.of("/proc", String.valueOf(pid), "stat"))
                    .contains(") Z ");
        } catch (IOException e) {
            return false;
        }
    }
}
