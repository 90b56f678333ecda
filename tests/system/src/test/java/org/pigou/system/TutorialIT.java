package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pigou.harness.Outcome;
import org.pigou.harness.TrialStack;

/** Types the commands of the tutorial and the guides into a shell, and finds the output that their pages show. */
class TutorialIT {
    private static final Path DOCS = Stacks.ROOT.resolve("docs");

    /** A block of commands, and the block of output that may follow it. */
    private static final Pattern STEP = Pattern.compile("(?s)```sh\n(.*?)```(?:\\s*```text\n(.*?)```)?");

    @TempDir
    Path folder;

    /** It starts and stops a stack of its own, on a free port. */
    @Test
    @EnabledIfSystemProperty(named = "thorough", matches = "true", disabledReason = "It takes over a minute")
    @ResourceLock("own stack")
    void theTutorialGivesWhatItShows() throws IOException {
        try (TrialStack stack =
                Stacks.only("economy-service").with("JAVA_TOOL_OPTIONS", String.join(" ", TrialStack.QUICK_START))) {
            follow(
                    DOCS.resolve("tutorial.md"),
                    stack,
                    commands -> commands.replace("up --detach", "up --detach --port " + stack.port()));

            assertThat(stack.pigou("status").status()).as("it ends stopped").isEqualTo(1);
        }
    }

    static List<Path> guides() throws IOException {
        try (Stream<Path> pages = Files.list(DOCS.resolve("guides"))) {
            return pages.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("guides")
    @EnabledIfSystemProperty(named = "thorough", matches = "true", disabledReason = "One guide needs curl")
    @ResourceLock(value = "shared", mode = ResourceAccessMode.READ)
    void aGuideGivesWhatItShows(Path guide) throws IOException {
        TrialStack stack = Stacks.shared();
        follow(
                guide,
                stack,
                commands ->
                        commands.replace("http://localhost:8080", stack.api().url()));
    }

    private void follow(Path page, TrialStack stack, UnaryOperator<String> onTheStacksPort) throws IOException {
        Files.createSymbolicLink(
                folder.resolve("pigou"), Path.of(stack.command().command().get(0)));
        Files.createSymbolicLink(folder.resolve("examples"), Stacks.ROOT.resolve("examples"));
        List<MatchResult> steps = STEP.matcher(Files.readString(page)).results().toList();

        assertThat(steps).isNotEmpty();
        for (MatchResult step : steps) {
            String commands = step.group(1);
            Outcome outcome = Outcome.of(stack.command()
                    .command("/bin/sh", "-ec", onTheStacksPort.apply(commands))
                    .directory(folder.toFile()));
            String output = outcome.out() + "\n" + outcome.err();

            assertThat(outcome.status()).as("%s%s", commands, output).isEqualTo(expectedStatus(commands));
            if (step.group(2) != null) {
                assertThat(singleSpaced(output)).as(commands).containsPattern(linesInOrder(step.group(2)));
            }
        }
    }

    /** A page marks the commands that are meant to go wrong. */
    private static int expectedStatus(String commands) {
        return commands.contains("# is refused") ? 2 : commands.contains("# fails") ? 1 : 0;
    }

    /** Matches these whole lines, with any others between them. Within a line, … stands for anything. */
    private static String linesInOrder(String shown) {
        return singleSpaced(shown)
                .lines()
                .filter(line -> !line.isEmpty() && !line.equals("…"))
                .map(line -> Arrays.stream(line.split(" ?… ?", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*", "^", "$")))
                .collect(Collectors.joining("(?s:.*?)", "(?m)", ""));
    }

    private static String singleSpaced(String text) {
        return text.lines().map(line -> line.strip().replaceAll(" +", " ")).collect(Collectors.joining("\n"));
    }
}
