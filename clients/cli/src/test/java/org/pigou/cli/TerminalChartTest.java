package org.pigou.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pigou.chart.Figure;

class TerminalChartTest {
    @Test
    void aRisingLineRunsFromTheLowerLeftToTheUpperRight() {
        List<String> lines = TerminalChart.of(Figure.of(
                "heat",
                "Warming",
                new Figure.Axis("Year", ""),
                new Figure.Axis("", "°C"),
                List.of(Figure.Mark.of(Figure.Kind.LINE, "", 0, new double[] {2020, 2100}, new double[] {1, 3}))));

        assertThat(lines.get(1)).isEqualTo("Warming (°C) by year");
        assertThat(lines.get(2)).matches("3  │\u2800{48,}[^\u2800]+");
        assertThat(lines.get(10)).matches("1  │[^\u2800]+\u2800{48,}");
        assertThat(lines.get(11)).matches(" +2020 +2100");
    }
}
