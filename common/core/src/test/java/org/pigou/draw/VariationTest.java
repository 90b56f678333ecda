package org.pigou.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.batch.Ishigami;
import org.pigou.dataset.Inputs;
import org.pigou.model.About;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.parameter.Given;

/** Only the first valid values are bound in full. The later ones must fare just the same. */
class VariationTest {
    private static final Ishigami MODEL = new Ishigami();

    private static Variation<Ishigami.Point> usedOnce(Model<Ishigami.Point> model) {
        Variation<Ishigami.Point> variation =
                new Variation<>(model, Map.of("x2", 5, "x1", 9), List.of("rows", "x1"), Inputs.NONE);
        variation.resolve(List.of(3.0, 1.0));
        return variation;
    }

    @Test
    void laterValuesGiveTheRecordOfARequest() {
        assertThat(usedOnce(MODEL).resolve(List.of(7.0, -10)))
                .isEqualTo(MODEL.resolve(Map.of("rows", 7, "x1", -10, "x2", 5)));
    }

    @ParameterizedTest
    @CsvSource({"2.5, 0", "0, 0", "2, 10.001", "2, NaN"})
    void laterValuesAreRefusedAsInARequest(double rows, double x1) {
        Throwable refusal = catchThrowable(() -> MODEL.resolve(Map.of("rows", rows, "x1", x1)));

        assertThatThrownBy(() -> usedOnce(MODEL).resolve(List.of(rows, x1))).hasMessage(refusal.getMessage());
    }

    @Test
    void aModelThatResolvesInItsOwnWayIsAlwaysAsked() {
        Model<Ishigami.Point> fixed = new Model<>() {
            @Override
            public About about() {
                return MODEL.about();
            }

            @Override
            public Class<Ishigami.Point> parameterType() {
                return MODEL.parameterType();
            }

            @Override
            public Ishigami.Point defaults(Given given) {
                return MODEL.defaults(given);
            }

            @Override
            public Ishigami.Point resolve(Map<String, ?> values, Inputs inputs) {
                return MODEL.resolve(Map.of("x1", 4));
            }

            @Override
            public Result run(Ishigami.Point point, Monitor monitor) {
                return MODEL.run(point, monitor);
            }
        };

        assertThat(usedOnce(fixed).resolve(List.of(7.0, 2.0)).x1()).isEqualTo(4);
    }
}
