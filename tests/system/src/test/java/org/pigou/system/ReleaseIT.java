package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pigou.harness.Outcome;
import org.pigou.harness.TrialStack;

/** The archive, unpacked in a folder with a space that no one may write to, and run by an ordinary user. */
class ReleaseIT {
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    @TempDir
    static Path scratch;

    private static Path home;

    @BeforeAll
    static void unpack() {
        shell("""
                chmod 777 . && mkdir 'my tools' && tar -xzf "$1"/pigou-*.tar.gz --strip-components=1 -C 'my tools' && chmod -R a-w 'my tools'
                """, Stacks.ROOT.resolve("deploy/release/target").toString());
        home = scratch.resolve("my tools");
    }

    @AfterAll
    static void unlock() {
        shell("chmod -R u+w \"$1\"", home.toString());
    }

    @Test
    @EnabledIfSystemProperty(named = "thorough", matches = "true", disabledReason = "It starts two stacks")
    @ResourceLock("own stack")
    @ResourceLock("site")
    void solvesDiceWithOnlyAJreAndLeavesDataThatACopyRestores() throws IOException {
        ProcessBuilder command = new ProcessBuilder(
                ROOT
                        ? new ArrayList<>(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"))
                        : new ArrayList<>());
        command.command()
                .addAll(List.of(home.resolve("bin/pigou").toString(), "run", "dice", "vintage=2016R", "--json"));
        command.directory(home.toFile()).environment().clear();
        command.environment()
                .putAll(
                        Map.of(
                                "PATH",
                                "/usr/bin:/bin",
                                "JAVA_HOME",
                                System.getProperty("java.home"),
                                "XDG_DATA_HOME",
                                scratch.resolve("my data").toString(),
                                // As in a JRE: no compiler, and no tools.
                                "JDK_JAVA_OPTIONS",
                                "-XX:TieredStopAtLevel=1 --limit-modules=java.se,jdk.crypto.ec,jdk.management,jdk.net,jdk.unsupported,jdk.zipfs,jdk.charsets,jdk.localedata"));

        JsonNode run = Outcome.of(command).orThrow().json();

        // GAMS with CONOPT, as recorded in the tests of DICE.jl.
        assertThat(run.at("/result/summary/welfare").asDouble()).isCloseTo(4517.3146812, within(1e-6));
        assertThat(scratch.resolve("my data/pigou/postgres/postmaster.pid")).doesNotExist();
        ProcessBuilder status = new ProcessBuilder(
                home.resolve("bin/pigou").toString(), "status", "--data=" + scratch.resolve("my data/pigou"));
        assertThat(Outcome.of(status).status()).isEqualTo(1);

        try (TrialStack restored = Stacks.only()) {
            shell(
                    "mkdir \"$1\" && cp -a 'my data/pigou/postgres' 'my data/pigou/postgres.password' \"$1\"",
                    restored.data().toString());
            assertThat(restored.up().api().get("/v1/runs/" + run.path("id").asText()))
                    .isEqualTo(run);
        }
    }

    @Test
    void theModelsAreLibraries() {
        Map<String, Double> printed = shell(
                        "cd 'my tools' && \"$1\"/bin/java -XX:TieredStopAtLevel=1 -cp 'libraries/*' examples/library/Library.java",
                        System.getProperty("java.home"))
                .out()
                .lines()
                .map(line -> line.split(" ", -1))
                .collect(Collectors.toMap(words -> words[0], words -> Double.valueOf(words[1])));

        assertThat(printed.get("socialCostOfCarbon")).isCloseTo(30.7, within(0.05));
        assertThat(printed.get("damageCoefficient")).isCloseTo(0.00236, within(1e-12));
        assertThat(printed.get("draws")).isEqualTo(200);
    }

    private static Outcome shell(String script, String argument) {
        return Outcome.of(new ProcessBuilder("/bin/sh", "-c", script, "sh", argument).directory(scratch.toFile()))
                .orThrow();
    }
}
