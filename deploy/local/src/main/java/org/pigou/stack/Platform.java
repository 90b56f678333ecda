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
    /** Field 22 of a process's stat, counted from the end of its name. */
    private static final int START_TICKS = 20;

    private Platform() {}

    static boolean isMac() {
        return System.getProperty("os.name").startsWith("Mac");
    }

    static boolean isRoot() {
        return "root".equals(System.getProperty("user.name"));
    }

    static boolean has(String command) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, command)));
    }

    /** The command, shielded from these signals of the terminal. */
    static List<String> ignoring(String signals, List<String> command) {
        return join(List.of("/bin/sh", "-c", "trap '' " + signals + "; exec \"$@\"", "sh"), command);
    }

    static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** A process that has ended but was never collected, as happens in containers, has no command. */
    static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && (process.info().command().isPresent() || !isZombie(process.pid()));
    }

    /** When it started. Linux derives the time of day from the present clock, which may have been set since; its ticks stay. */
    static String birth(ProcessHandle process) {
        try {
            String status = Files.readString(Path.of("/proc", String.valueOf(process.pid()), "stat"));
            return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip() + " "
                    + status.substring(status.lastIndexOf(") ")).split(" ", -1)[START_TICKS];
        } catch (IOException e) {
            return process.info().startInstant().map(Instant::toString).orElse("unknown");
        }
    }

    /** False if the process still runs when the time is up. */
    static boolean awaitEnd(ProcessHandle process, Duration patience) {
        return waitUntil(() -> !isRunning(process), patience);
    }

    static boolean waitUntil(BooleanSupplier condition, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            java.util.concurrent.locks.LockSupport.parkNanos(50_000_000);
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
