package org.pigou.stack;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The user's folder of {@link ClassArchive}s, in which each lies under the whole path of its program's jars. Pigou
 * works without it, so nothing that goes wrong here is an error.
 */
final class ClassCache {
    /** The property by which bin/pigou names the folder. It is empty if there is to be none. */
    static final String PROPERTY = "pigou.classes";

    /** The archives of an installation take a fifth of this. They must not fill a disk that the runs may need. */
    private static final long LEAST_FREE_BYTES = 2L << 30;

    /** An archive that is being recorded, with the lock that keeps other stacks from doing the same. */
    private record Recording(ClassArchive archive, FileChannel lock) {}

    private final @Nullable Path root;
    private final Map<String, Recording> recordings = new HashMap<>();

    ClassCache(String folder) {
        // An archive builds on Java's own, which some builds of Java lack.
        boolean isPossible = System.getProperty("java.vm.info", "").contains("sharing");
        root = folder.isEmpty() || !isPossible ? null : Path.of(folder).toAbsolutePath();
    }

    static ClassCache current() {
        return new ClassCache(System.getProperty(PROPERTY, ""));
    }

    /** Java's options for a process that is to use its program's archive, if there is one. */
    List<String> optionsToUse(String name, Path jars) {
        return root == null ? List.of() : archive(root, name, jars).optionsToUse();
    }

    /** The same, but if there is no archive, the process is to record it. */
    List<String> optionsToUseOrRecord(String name, Path jars) {
        if (root == null) {
            return List.of();
        }
        ClassArchive archive = archive(root, name, jars);
        if (archive.isCurrent()) {
            return archive.optionsToUse();
        }
        return recordings.containsKey(name) || beginRecording(name, archive) ? archive.optionsToRecord() : List.of();
    }

    boolean isRecording() {
        return !recordings.isEmpty();
    }

    /** Keeps the recordings of the programs that have ended in good order, and discards the others. */
    void endRecordings(Predicate<String> endedWell) {
        recordings.forEach((name, recording) -> {
            try (FileChannel lock = recording.lock()) {
                if (endedWell.test(name)) {
                    recording.archive().keepRecording();
                } else {
                    recording.archive().discardRecording();
                }
                deleteOrphans();
            } catch (IOException | UncheckedIOException e) {
                // The next start tries again.
            }
        });
        recordings.clear();
    }

    /**
     * For the command, whose archive bin/pigou has Java record whenever there is none. Deletes one that is out of date.
     */
    void renew(String name, Path jars) {
        try {
            if (root != null && !archive(root, name, jars).isCurrent()) {
                archive(root, name, jars).keepRecording();
            }
        } catch (IOException e) {
            // The command starts as slowly as without an archive.
        }
    }

    private static ClassArchive archive(Path root, String name, Path jars) {
        return new ClassArchive(
                root.resolve(requireNonNull(jars.getRoot()).relativize(jars)).resolve(name), jars);
    }

    private boolean beginRecording(String name, ClassArchive archive) {
        try {
            Path folder = Files.createDirectories(requireNonNull(archive.base().getParent()));
            if (Files.getFileStore(folder).getUsableSpace() < LEAST_FREE_BYTES) {
                return false;
            }
            FileChannel lock = FileChannel.open(
                    folder.resolve(name + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                return false;
            }
            recordings.put(name, new Recording(archive, lock));
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }

    /** Deletes the archives of installations that are gone. */
    private void deleteOrphans() throws IOException {
        Path cache = requireNonNull(root);
        try (Stream<Path> files = Files.walk(cache)) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(jsa|stamp|partial|lock)"))
                    .toList()) {
                Path jars = requireNonNull(cache.getRoot()).resolve(cache.relativize(requireNonNull(file.getParent())));
                if (Files.notExists(jars)) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
