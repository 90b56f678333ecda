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
    private final long leastFreeBytes;
    private final Map<String, Recording> recordings = new HashMap<>();

    ClassCache(@Nullable Path root, long leastFreeBytes) {
        this.root = root;
        this.leastFreeBytes = leastFreeBytes;
    }

    static ClassCache current() {
        String folder = System.getProperty(PROPERTY, "");
        // An archive builds on Java's own, which some builds of Java lack.
        boolean isPossible = System.getProperty("java.vm.info", "").contains("sharing");
        return new ClassCache(
                folder.isEmpty() || !isPossible ? null : Path.of(folder).toAbsolutePath(), LEAST_FREE_BYTES);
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

    /** What the command is to do for its own archive once a run has succeeded. */
    Runnable afterSuccess(String name, Path jars) {
        if (root == null) {
            return () -> {};
        }
        ClassArchive archive = archive(root, name, jars);
        return () -> {
            try {
                archive.settleAfterSuccess();
            } catch (IOException unwritable) {
                // The command starts as slowly as without an archive.
            }
        };
    }

    private static ClassArchive archive(Path root, String name, Path jars) {
        return ClassArchive.of(
                root.resolve(requireNonNull(jars.getRoot()).relativize(jars)).resolve(name), jars);
    }

    private boolean beginRecording(String name, ClassArchive archive) {
        try {
            Path folder = Files.createDirectories(requireNonNull(archive.base().getParent()));
            if (Files.getFileStore(folder).getUsableSpace() < leastFreeBytes) {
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
