package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pigou.harness.Api;
import org.pigou.harness.Installations;
import org.pigou.harness.Outcome;
import org.pigou.harness.TrialStack;

/** What pigou run does when no stack is up. */
@EnabledIfSystemProperty(named = "thorough", matches = "true", disabledReason = "It starts two stacks")
@ResourceLock("own stack")
@ResourceLock("site")
@EnabledOnOs(value = OS.LINUX, disabledReason = "It reads /proc")
class QuickStartIT {

    @Test
    void itStartsOneServiceFromClassArchivesAndTheOthersWhenAnotherCommandNeedsThem() throws Exception {
        try (TrialStack stack = new TrialStack(Installations.with(Map.of(
                "economy-service", Installations.service("economy-service"),
                "climate-service", Installations.service("climate-service"))))) {
            Path cache = stack.scratch().resolve("my cache");
            stack.with("PIGOU_CACHE", cache.toString());

            JsonNode first = stack.pigou("run", "dice", "--json").orThrow().json();

            assertThat(stack.data().resolve("logs/economy-service.log")).exists();
            assertThat(stack.data().resolve("logs/climate-service.log")).doesNotExist();

            Path endless = Files.writeString(stack.scratch().resolve("endless.json"), """
                    {"model": "dice", "label": "endless", "ensemble": {"preset": "nordhaus-2018", "draws": 1000000, "outputs": {}}}
                    """);
            Process holder = stack.command("run", endless.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(stack.scratch().resolve("said").toFile())
                    .start();
            try {
                String id = await().atMost(Duration.ofMinutes(3))
                        .ignoreExceptions()
                        .until(
                                () -> api(stack)
                                        .get("/v1/runs?label=endless")
                                        .at("/items/0/id")
                                        .textValue(),
                                Objects::nonNull);

                assertThat(api(stack).get("/v1/runs/" + first.path("id").asText()))
                        .isEqualTo(first);
                for (String program : List.of("gateway", "kafka", "economy-service")) {
                    assertThat(mappedFiles(stack.process(program))).contains(program + ".jsa");
                }
                assertThat(mappedFiles(holder.toHandle())).contains("command.jsa");
                assertThat(stack.processes("climate-service")).isEmpty();

                Outcome other = stack.pigou("run", "projection", "--json").orThrow();

                assertThat(other.json().path("state").asText()).isEqualTo("succeeded");
                List<ProcessHandle> all = stack.processes();
                api(stack).post("/v1/runs/" + id + "/cancel");
                assertThat(holder.waitFor(3, TimeUnit.MINUTES)).isTrue();
                assertThat(all)
                        .allSatisfy(
                                process -> assertThat(process.info().command()).isEmpty());
            } finally {
                holder.destroy();
            }
        }
    }

    private static Api api(TrialStack stack) {
        return new Api(stack.status().path("gateway").asText(), null);
    }

    private static String mappedFiles(ProcessHandle process) throws IOException {
        return Files.readString(Path.of("/proc", String.valueOf(process.pid()), "maps"));
    }
}
