package org.pigou.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassCacheTest {
    private static final String RECORD = "-XX:ArchiveClassesAtExit=";
    private static final String USE = "-XX:SharedArchiveFile=";

    @TempDir
    Path scratch;

    private Path jars;
    private ClassCache cache;

    @BeforeEach
    void install() throws IOException {
        jars = installation("one");
        cache = new ClassCache(scratch.resolve("cache"), 0);
    }

    @Test
    void aRecordingIsUsedFromTheNextStart() throws IOException {
        record(jars);
        cache.endRecordings(name -> true);

        assertThat(file(USE, cache.optionsToUseOrRecord("gateway", jars))).hasContent("classes");
    }

    @Test
    void theRecordingOfAProcessThatWasKilledIsDiscarded() throws IOException {
        Path recording = record(jars);
        cache.endRecordings(name -> false);

        assertThat(recording).doesNotExist();
        assertThat(cache.optionsToUse("gateway", jars)).isEmpty();
    }

    @Test
    void noArchiveIsUsedWithJarsThatChangedWhileItWasRecorded() throws IOException {
        record(jars);
        Files.writeString(jars.resolve("app.jar"), "a newer build");
        cache.endRecordings(name -> true);

        assertThat(cache.optionsToUse("gateway", jars)).isEmpty();
    }

    @Test
    void theArchivesOfAnInstallationGoWithIt() throws IOException {
        record(jars);
        cache.endRecordings(name -> true);
        Path archive = file(USE, cache.optionsToUse("gateway", jars));
        PathUtils.deleteDirectory(jars);

        record(installation("two"));
        cache.endRecordings(name -> true);

        assertThat(archive).doesNotExist();
    }

    @Test
    void nothingIsRecordedWithoutRoomOrAFolder() throws IOException {
        Path noFolder = Files.createFile(scratch.resolve("file"));

        assertThat(new ClassCache(scratch.resolve("cache"), Long.MAX_VALUE).optionsToUseOrRecord("gateway", jars))
                .isEmpty();
        assertThat(new ClassCache(noFolder, 0).optionsToUseOrRecord("gateway", jars))
                .isEmpty();
    }

    private Path installation(String name) throws IOException {
        Path folder = Files.createDirectory(scratch.resolve(name));
        Files.writeString(folder.resolve("app.jar"), "a build");
        return folder;
    }

    /** Writes the file that Java would. */
    private Path record(Path folder) throws IOException {
        return Files.writeString(file(RECORD, cache.optionsToUseOrRecord("gateway", folder)), "classes");
    }

    private static Path file(String option, List<String> options) {
        return options.stream()
                .filter(given -> given.startsWith(option))
                .map(given -> Path.of(given.substring(option.length())))
                .findFirst()
                .orElseThrow();
    }
}
