package org.pigou.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YearHeadingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"1960", "1960.0", "1960,5", "X1960", "y1960", "Y_1960", "1960 [YR1960]", "1960-01-01 00:00:00"})
    void publishersSpellAYearInManyWays(String name) {
        assertThat(YearHeading.of(name)).contains(new YearHeading(1960, ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Y1961F", "gdp1960", "1960-04-01", "1960-1990", "1960 [YR1961]", "19600", "Notes"})
    void otherNamesAreNoYears(String name) {
        assertThat(YearHeading.of(name)).isEmpty();
    }

    @Test
    void aFootnoteIsKept() {
        assertThat(YearHeading.of("2030*")).contains(new YearHeading(2030, "*"));
        assertThat(YearHeading.of("2030 (e)")).contains(new YearHeading(2030, "(e)"));
    }
}
