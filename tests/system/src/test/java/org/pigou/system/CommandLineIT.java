package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pigou.harness.Outcome;
import org.pigou.harness.TrialStack;
import org.pigou.messages.Json;

/** The client commands, against a running stack. */
@ResourceLock("shared")
class CommandLineIT {
    private final TrialStack stack = Stacks.shared();

    @Test
    void runPrintsTheSummaryAndSavesTheTables(@TempDir Path out) throws IOException {
        Outcome run = stack.pigou(
                        "run",
                        Stacks.ROOT.resolve("examples/dice.json").toString(),
                        "vintage=2007",
                        "--out",
                        out.toString())
                .orThrow();

        assertThat(run.out())
                .containsPattern("socialCostOfCarbon +7.439890 +2005 US\\$/tCO₂")
                .contains("10 of 60 rows");
        assertThat(Files.readAllLines(out.resolve("path.csv")))
                .hasSize(61)
                .first()
                .asString()
                .startsWith("year,socialCostOfCarbon,");
        assertThat(out.resolve("temperature.svg"))
                .content(StandardCharsets.UTF_8)
                .startsWith("<svg")
                .contains("Temperature (°C above 1900)");
        assertThat(run.out() + run.err()).doesNotContain("\u001b", "│");
        assertThat(Json.tree(Files.readString(out.resolve("run.json")))
                        .at("/parameters/vintage")
                        .asText())
                .isEqualTo("2007");
    }

    @Test
    void anInterruptedCommandSaysThatItsRunGoesOn(@TempDir Path folder) throws IOException, InterruptedException {
        Path said = folder.resolve("said");
        Process command = stack.command("run", "probe", "seconds=3000", "--label=interrupted")
                .redirectError(said.toFile())
                .start();
        JsonNode run = await().atMost(Duration.ofMinutes(2))
                .until(() -> stack.api().get("/v1/runs?label=interrupted").at("/items/0"), JsonNode::isObject);

        // Java treats SIGTERM as it does Ctrl-C, which a build in the background would ignore.
        command.toHandle().destroy();
        command.waitFor();

        assertThat(said).content().contains("goes on while Pigou is up");
        assertThat(stack.api()
                        .post("/v1/runs/" + run.path("id").asText() + "/cancel")
                        .path("state")
                        .asText())
                .isEqualTo("cancelled");
    }

    @Test
    void theExitStatusTellsAFailedRunFromABadRequest() {
        Outcome failed = stack.pigou("run", "dice", "vintage=2016R", "maxTemperature=2");
        Outcome bad = stack.pigou("run", "dice", "timePreferense=0.01", "climateSensitivity=2,5");

        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("infeasible");
        assertThat(bad.status()).isEqualTo(2);
        assertThat(bad.err().lines())
                .containsExactly(
                        "\"timePreferense\" is not a known name. Did you mean \"timePreference\"?",
                        "climateSensitivity must be a number from 0.5 to 20, not \"2,5\".");
    }

    @Test
    void runsAreListedShownAndWatchedWithTheirLabelsAsText() {
        String label = "a&b=c \u001b[31m@red";
        String id = stack.pigou(
                        "run",
                        "probe",
                        "--label",
                        label,
                        "--json",
                        "--url",
                        stack.api().url())
                .orThrow()
                .json()
                .path("id")
                .asText();

        assertThat(stack.pigou("runs", "--label", label).orThrow().out())
                .contains(id, "a&b=c")
                .doesNotContain("\u001b");
        assertThat(stack.pigou("show", id, "--json")
                        .orThrow()
                        .json()
                        .path("label")
                        .asText())
                .isEqualTo(label);
        assertThat(stack.pigou("watch", "--from-beginning", "--count=1", "--json")
                        .orThrow()
                        .json()
                        .has("finishedAt"))
                .isTrue();
    }

    @Test
    void cancelEndsARun() {
        String id = stack.api().submit("probe", Map.of("seconds", 3000));

        assertThat(stack.pigou("cancel", id).orThrow().out()).contains(id + " cancelled");
    }

    @Test
    void modelsDescribesParametersFromTheirRecord() {
        assertThat(stack.pigou("models").orThrow().out()).containsPattern("dice .* economy-service +available");
        assertThat(stack.pigou("models", "dice").orThrow().out())
                .contains("timePreference (ρ)", "a number from 0 to 0.1 [a year]; default 0.001", "2016R: 0.015");
    }

    @Test
    void aSecondStackOnTheSameDataOrPortGetsOneLine(@TempDir Path other) {
        Outcome sameData = stack.pigou("up", "--detach", "--port=1");
        Outcome samePort = stack.pigou("up", "--port=" + stack.port(), "--data=" + other);

        assertThat(sameData.err().lines()).singleElement().asString().contains("already up");
        assertThat(samePort.err().lines()).singleElement().asString().contains("Port " + stack.port(), "--port");
        assertThat(List.of(sameData.status(), samePort.status())).containsOnly(2);
        assertThat(stack.pigou("status", "--json").json().path("ready").asBoolean())
                .isTrue();
    }
}
