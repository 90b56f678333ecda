package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pigou.harness.Outcome;
import org.pigou.harness.TrialStack;

/** One data folder, through every way in which a stack can end. */
class LifecycleIT {

    @Test
    @EnabledIfSystemProperty(named = "thorough", matches = "true", disabledReason = "It starts two stacks")
    @ResourceLock("own stack")
    void runsOutlastAKillAndCtrlC() throws Exception {
        try (TrialStack stack = Stacks.only("economy-service")) {
            List<ProcessHandle> killed = stack.up().processes();
            String first = stack.api().run("dice", Map.of()).path("id").asText();
            String second = stack.api().submit("dice", Map.of());
            Path leftover = Files.createTempDirectory(
                    "pigou-upload-" + stack.process("gateway").pid() + "-");
            // Kills the supervisor and some of its children; the rest are left for the next start to clear away.
            List.of(stack.process("postgres"), stack.process("gateway"), killed.get(0)).stream()
                    .sorted(Comparator.comparing(process -> !process.equals(killed.get(0))))
                    .forEach(ProcessHandle::destroyForcibly);
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> stack.pigou("status").status() == 1);
            Outcome orphaned = stack.pigou("status");
            assertThat(orphaned.out()).contains("only partly up", "Down: gateway, postgres");
            assertThat(orphaned.err()).contains("supervisor has died");

            Process foreground = stack.start().redirectErrorStream(true).start();
            assertThat(foreground
                            .inputReader(StandardCharsets.UTF_8)
                            .lines()
                            .filter(line -> line.startsWith("Pigou is up"))
                            .findFirst())
                    .isPresent();
            assertThat(stack.api().ended(second).path("result"))
                    .isEqualTo(stack.api().ended(first).path("result"))
                    .isNotEmpty();
            assertThat(leftover).doesNotExist();
            List<ProcessHandle> interrupted = stack.processes();
            // A build that runs in the background ignores Ctrl-C's signal, and so do its children. So this sends
            // SIGTERM, which Java treats alike.
            foreground.toHandle().destroy();

            assertThat(foreground.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(Stream.concat(killed.stream(), interrupted.stream()))
                    .allSatisfy(process -> assertThat(process.info().command()).isEmpty());
        }
    }

    @Test
    void aMissingJavaGetsOneLine() throws IOException {
        try (TrialStack stack = new TrialStack(TrialStack.built())) {
            ProcessBuilder command = stack.command("status");
            command.environment().put("JAVA_HOME", stack.scratch().toString());

            Outcome outcome = Outcome.of(command);

            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.err().lines()).singleElement().asString().contains("needs Java 17");
        }
    }
}
