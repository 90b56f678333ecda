package org.pigou.parameter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpellingTest {
    @Test
    void choicesThatDifferOnlyAtTheEndAreListedWhole() {
        String stem = "Diagnostics|".repeat(10);

        assertThat(Spelling.list(List.of(stem + "Land", stem + "Energy"))).contains(stem + "Land\"", stem + "Energy\"");
        assertThat(Spelling.list(List.of("x".repeat(10_000)))).hasSizeLessThan(100);
    }

    @Test
    void theNearestChoiceIsOfferedEvenIfTheListEndsBeforeIt() {
        List<String> names = IntStream.range(0, 30)
                .mapToObj(i -> i < 29 ? "country " + i : "World")
                .toList();

        assertThat(Spelling.choices("world", names))
                .startsWith(" Did you mean \"World\"? Choose from \"country 0\"")
                .endsWith("and 10 more.");
    }
}
