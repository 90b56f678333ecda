package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.pigou.harness.Api;
import org.pigou.harness.Outcome;

/** docs/developing/adding-a-model.md, whose model the probe's worker offers. */
@ResourceLock("shared")
class AddingAModelIT {
    private static final String SOURCE = "tests/system/src/main/java/org/pigou/economy/golosov/GolosovTax.java";

    @Test
    void theCodeOnThePageIsTheCodeThatRuns() throws IOException {
        assertThat(block("java")).isEqualTo(Files.readString(Stacks.ROOT.resolve(SOURCE)));
    }

    @Test
    void itsCommandsGiveTheDiscountedSumOfDamages() throws IOException {
        List<Outcome> outcomes = block("sh")
                .lines()
                .map(line -> line.replace("./pigou ", "") + " --json")
                .map(line -> Stacks.shared().pigou(line.split(" ")).orThrow())
                .toList();

        assertThat(outcomes.get(0)
                        .json()
                        .at("/parameters/properties/damage/symbol")
                        .asText())
                .isEqualTo("γ");
        assertThat(outcomes.get(1).json().at("/result/summary/carbonTax").asDouble())
                .isCloseTo(damages(0.01), within(1e-9));
    }

    @Test
    void sweepsAndRefusalsNeedNoCode() {
        Api api = Stacks.shared().api();
        JsonNode sweep =
                api.result(Map.of("model", "golosov-tax", "sweep", Map.of("timePreference", List.of(0.001, 0.015))));

        assertThat(sweep.at("/tables/sweep/carbonTax/0").asDouble()).isCloseTo(damages(0.001), within(1e-9));
        assertThat(api.send(api.submission("golosov-tax", Map.of("timePreference", 0)))
                        .body())
                .contains("#/parameters/timePreference");
    }

    private static double damages(double timePreference) {
        return IntStream.range(0, 10_000)
                .mapToDouble(decade -> Math.pow(1 - timePreference, 10 * decade)
                        * (0.2 + 0.8 * 0.393 * Math.pow(0.9772, decade))
                        * 2.379e-5
                        * 700e12
                        / 1e9)
                .sum();
    }

    private static String block(String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Stacks.ROOT.resolve("docs/developing/adding-a-model.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
