package org.pigou.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.pigou.messages.Disks;

/** The folder in which a local stack keeps its database, Kafka's log, its own logs and its state. */
public record DataFolder(Path root) {

    private static final long LEAST_FREE_BYTES = 64 << 20;

    public DataFolder {
        root = root.toAbsolutePath().normalize();
    }

    /** PIGOU_DATA, else the platform's folder for a user's application data. */
    public static DataFolder defaultLocation() {
        Path home = pathFromEnvironment("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
        Path data = Platform.isMac()
                ? home.resolve("Library/Application Support")
                : pathFromEnvironment("XDG_DATA_HOME").orElse(home.resolve(".local/share"));
        return new DataFolder(pathFromEnvironment("PIGOU_DATA")
                .orElse(Platform.isRoot() ? Path.of("/var/lib/pigou") : data.resolve("pigou")));
    }

    public void create() {
        try {
            Files.createDirectories(root);
            for (Path folder : List.of(kafka(), root.resolve("logs"))) {
                Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            }
        } catch (IOException e) {
            throw new StackException("Cannot write to the data folder " + root
                    + (Disks.isFull(e) ? ": its disk is full" : "") + ". Choose another with --data.");
        }
    }

    /** On a full disk the processes would fail to start, and could not even log why. */
    void requireRoom() throws IOException {
        long free = Files.getFileStore(root).getUsableSpace();
        if (free < LEAST_FREE_BYTES) {
            throw new StackException(
                    "The disk of " + root + " is full: it has " + (free >> 20) + " MiB free, and Pigou needs "
                            + (LEAST_FREE_BYTES >> 20) + " to start. Make room, or choose another --data.");
        }
    }

    public Path log(String process) {
        return root.resolve("logs").resolve(process + ".log");
    }

    Path kafka() {
        return root.resolve("kafka");
    }

    Path state() {
        return root.resolve("stack.json");
    }

    /** A file by which a command asks the supervisor to start the services that it left out. */
    Path callForEveryService() {
        return root.resolve("every-service-wanted");
    }

    /** Opens a lock file. The operating system releases a lock even if its holder is killed. */
    FileChannel lockFile(String name) throws IOException {
        return FileChannel.open(
                root.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    private static Optional<Path> pathFromEnvironment(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
