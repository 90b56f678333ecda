package org.pigou.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Table;

/** The examples of the climate literature's equations recover the responses that their data were drawn with. */
class ClimateEquationsTest {
    /** With -Drewrite, it writes the files first. */
    @BeforeAll
    static void theFilesAreWhatTheGeneratorDraws() throws IOException {
        for (Map.Entry<String, String> panel : ClimatePanels.all().entrySet()) {
            Path file = Catalogue.ROOT.resolve("examples/climate-equations/" + panel.getKey() + ".csv");
            if (Boolean.getBoolean("rewrite")) {
                Files.writeString(file, panel.getValue());
            }
            assertThat(file).hasContent(panel.getValue());
        }
    }

    /** The last column bounds the standard error, so that a wide interval cannot pass for a recovery. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            burke-hsiang-miguel | combinations    | 0  | 12.7     | 0.6
            burke-hsiang-miguel | response        | 26 | -0.117   | 0.01
            dell-jones-olken    | combinations    | 0  | 0        | 0.003
            dell-jones-olken    | combinations    | 1  | -0.012   | 0.003
            kalkuhl-wenz        | combinations    | 0  | -0.009   | 0.002
            kalkuhl-wenz        | combinations    | 1  | -0.0345  | 0.003
            schlenker-roberts   | response        | 0  | -0.12    | 0.02
            schlenker-roberts   | marginalEffects | 6  | -0.08    | 0.005
            bilal-kaenzig       | outcomes        | 1  | -0.02    | 0.003
            bilal-kaenzig       | outcomes        | 36 | -0.12    | 0.01
            bilal-kaenzig       | outcomes        | 71 | -0.12    | 0.02
            """)
    void theTruthIsWithinThreeStandardErrors(String example, String table, int row, double truth, double mostError) {
        Model<?> model = Catalogue.model("regression");
        Map<String, Object> request = Examples.of(model).stream()
                .filter(parameters -> parameters.get("dataset").toString().endsWith(example + ".csv"))
                .findFirst()
                .orElseThrow();
        Table estimates = Catalogue.run(model, request, Monitor.NONE).table(table);
        double error = estimates.numbers("standardError")[row];

        assertThat(error).isLessThan(mostError);
        assertThat(estimates.numbers("estimate")[row]).isCloseTo(truth, within(3 * error));
    }
}
