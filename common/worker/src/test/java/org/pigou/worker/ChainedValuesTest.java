package org.pigou.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.pigou.batch.BatchRequest;
import org.pigou.messages.Job;
import org.pigou.messages.Json;
import org.pigou.model.About;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Given;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.Reference;

class ChainedValuesTest {
    private static final Map<String, String> COST = Map.of("run", "first", "summary", "cost");

    /** 44.009 dollars a tonne of carbon are 12.011 a tonne of CO₂. */
    private static final double GIVEN = 44.009;

    public enum Year implements Choice {
        OLD,
        NEW
    }

    public record Settings(
            @Parameter(meaning = "Of the dollars") Year year,

            @Parameter(unit = "US$/tCO₂", meaning = "A price")
            double price) {}

    private static final class Priced implements Model<Settings> {
        @Override
        public About about() {
            return new About("priced", "", "", "", List.of(), Map.of(), List.of());
        }

        @Override
        public Class<Settings> parameterType() {
            return Settings.class;
        }

        @Override
        public Settings defaults(Given given) {
            return new Settings(given.choice("year", Year.OLD), 0);
        }

        @Override
        public String fullUnit(String name, String declared, Settings settings) {
            return (settings.year() == Year.OLD ? "2005 " : "2019 ") + declared;
        }

        @Override
        public Result run(Settings settings, Monitor monitor) {
            return Result.builder().build();
        }
    }

    /** Fills in the references to other runs as the gateway does, and converts them. */
    private static ChainedValues chained(BatchRequest.Kind kind, Map<String, ?> request) {
        List<Job.Origin> origins = new ArrayList<>();
        Map<String, Object> filled = Reference.substitute(request, reference -> {
            origins.add(new Job.Origin(reference.pointer(), "first", "cost", "2005 US$/tC"));
            return GIVEN;
        });
        Function<String, Map<String, Object>> part =
                name -> Json.object(Json.write(filled.getOrDefault(name, Map.of())));
        return new ChainedValues(
                new Priced(),
                new Job(
                        UUID.randomUUID(),
                        "",
                        "priced",
                        part.apply("parameters"),
                        kind == null ? null : new BatchRequest(kind, part.apply(kind.id())),
                        null,
                        origins));
    }

    private static double at(Object tree, String pointer) {
        return Json.tree(Json.write(tree)).at(pointer).asDouble();
    }

    @Test
    void aParameterGetsTheValueInItsOwnUnit() {
        ChainedValues values =
                chained(null, Map.of("parameters", Map.of("price", List.of(GIVEN, COST), "year", "new")));
        assertThat(at(values.parameters, "/price/0")).isEqualTo(GIVEN);
        assertThat(at(values.parameters, "/price/1")).isCloseTo(12.011, within(1e-12));
        assertThat(values.warnings)
                .singleElement()
                .asString()
                .contains("price[1]", "2005 US$/tC.", "2019 US$/tCO₂", "converted to 12.01", "different years");
    }

    @Test
    void onlyTheFieldsOfADistributionThatHaveItsUnitAreConverted() {
        ChainedValues values = chained(
                BatchRequest.Kind.ENSEMBLE,
                Map.of(
                        "ensemble",
                        Map.of(
                                "distributions",
                                Map.of("price", Map.of("type", "gamma", "shape", COST, "scale", COST)))));
        assertThat(at(values.batch.settings(), "/distributions/price/scale")).isCloseTo(12.011, within(1e-12));
        assertThat(at(values.batch.settings(), "/distributions/price/shape")).isEqualTo(GIVEN);
        assertThat(values.warnings).anyMatch(warning -> warning.startsWith("price.shape has no unit"));
    }

    @Test
    void aSweepIsWarnedOfTheUnitUnderEachChoice() {
        ChainedValues values = chained(
                BatchRequest.Kind.SWEEP,
                Map.of(
                        "sweep",
                        Map.of("year", List.of("old", "new"), "price", Map.of("from", 0, "to", COST, "steps", 3))));
        assertThat(at(values.batch.settings(), "/price/to")).isCloseTo(12.011, within(1e-12));
        assertThat(String.join(" ", values.warnings)).contains("2005 US$/tCO₂", "2019 US$/tCO₂");
    }
}
