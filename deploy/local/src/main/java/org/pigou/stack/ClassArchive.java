package org.pigou.stack;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * One program's classes, parsed and verified beforehand (Java's class data sharing), which halves the time of its start.
 * An archive fits one Java and one set of jars, so no release can bring it. Instead Java records it when the program
 * first ends.
 *
 * @param base the path of the archive, without its ending
 * @param stamp stands for this Java and the program's jars, as they were when the program started
 */
record ClassArchive(Path base, String stamp) {
    /** Moved to a random address, the whole archive would be read and copied, not just the pages that are used. */
    private static final List<String> UNMOVED =
            List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0");

    /** @param jars the folder that holds the program's jars */
    static ClassArchive of(Path base, Path jars) {
        // What Java itself checks before it uses an archive: its own build, and each jar's size and time.
        StringBuilder all = new StringBuilder(System.getProperty("java.home")).append(Runtime.version());
        try (Stream<Path> files = Files.walk(jars)) {
            files.sorted()
                    .map(Path::toFile)
                    .filter(file -> file.getName().endsWith(".jar"))
                    .forEach(jar -> all.append(jar).append(jar.length()).append(jar.lastModified()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        CRC32 digest = new CRC32();
        digest.update(all.toString().getBytes(StandardCharsets.UTF_8));
        return new ClassArchive(base, Long.toHexString(digest.getValue()));
    }

    List<String> optionsToUse() {
        return isCurrent() ? Platform.concat(UNMOVED, List.of("-XX:SharedArchiveFile=" + file(".jsa"))) : List.of();
    }

    /** Has Java write the archive as the program ends. It is not used until it is {@link #keepRecording kept}. */
    List<String> optionsToRecord() {
        return List.of("-XX:ArchiveClassesAtExit=" + recording(), "-Xlog:cds*=off");
    }

    /** Whether it was recorded from these jars, by this Java. */
    boolean isCurrent() {
        try {
            return Files.readString(file(".stamp")).equals(stamp);
        } catch (IOException absent) {
            return false;
        }
    }

    /** If this Java has failed to write a recording, the stamp spares it another try. */
    void keepRecording() throws IOException {
        Files.deleteIfExists(file(".jsa"));
        if (Files.exists(recording())) {
            // Java would crash on an archive that a power cut had left half written.
            try (FileChannel written = FileChannel.open(recording(), StandardOpenOption.READ)) {
                written.force(true);
            }
            Files.move(recording(), file(".jsa"), StandardCopyOption.ATOMIC_MOVE);
        }
        Files.writeString(file(".stamp"), stamp);
    }

    void discardRecording() throws IOException {
        Files.deleteIfExists(recording());
    }

    /**
     * For the command, whose archive bin/pigou has Java record in place whenever there is none. Only a run that succeeds
     * loads all the classes, so only then is the recording stamped. Any other archive is deleted.
     */
    void settleAfterSuccess() throws IOException {
        if (Files.notExists(file(".jsa"))) {
            Files.writeString(file(".stamp"), stamp);
        } else if (!isCurrent()) {
            Files.delete(file(".jsa"));
        }
    }

    private Path recording() {
        return file(".partial");
    }

    private Path file(String ending) {
        return Path.of(base + ending);
    }
}
