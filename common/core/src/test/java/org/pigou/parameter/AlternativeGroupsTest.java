package org.pigou.parameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pigou.dataset.Inputs;

class AlternativeGroupsTest {
    public record Sheet(@Parameter(meaning = "") String name) {
        public Sheet() {
            this("first");
        }
    }

    public record Range(@Parameter(meaning = "") int size) {
        public Range() {
            this(1);
        }
    }

    public record ByName(
            @Parameter(meaning = "A sheet") Sheet source,
            @Parameter(meaning = "") int end) {}

    public record BySize(
            @Parameter(meaning = "A range") Range source,
            @Parameter(meaning = "") int step) {}

    public record Either(
            @Parameter(meaning = "") boolean named,

            @Group(value = "Names", without = "end", alternative = true)
            ByName byName,

            @Group(value = "Sizes", alternative = true) BySize bySize) {}

    private static Either bind(Map<String, ?> values) {
        return Parameters.of(Either.class)
                .bind(
                        values,
                        given -> {
                            given.explain("to a sheet", BySize.class);
                            return given.truth("named", true)
                                    ? new Either(true, new ByName(new Sheet(), 7), null)
                                    : new Either(false, null, new BySize(new Range(), 1));
                        },
                        Inputs.NONE);
    }

    @Test
    void aSharedNameGoesToTheGroupThatAppliesAndIsCheckedByIt() {
        assertThat(bind(Map.of("source", Map.of("name", "x"))).byName()).isEqualTo(new ByName(new Sheet("x"), 7));
        assertThat(bind(Map.of("named", false, "source", Map.of("size", 3)))
                        .bySize()
                        .source()
                        .size())
                .isEqualTo(3);
        assertThatThrownBy(() -> bind(Map.of("source", Map.of("size", 3))))
                .hasMessageContainingAll("In source", "\"size\" is not a known name");
    }

    @Test
    void aComponentLeftOutIsNoParameterAndAModelMayGiveItsOwnReason() {
        assertThat(Parameters.of(Either.class).values(bind(Map.of()))).containsOnlyKeys("named", "source");
        assertThatThrownBy(() -> bind(Map.of("end", 3))).hasMessageContaining("not a known name");
        assertThatThrownBy(() -> bind(Map.of("step", 3))).hasMessage("step does not apply to a sheet: leave it out.");
    }
}
