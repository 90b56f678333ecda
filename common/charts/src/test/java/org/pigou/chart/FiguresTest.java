package org.pigou.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.pigou.messages.Json;
import org.pigou.model.Chart;
import org.xml.sax.InputSource;

class FiguresTest {
    private static List<Figure> figures(Map<String, Object> run, Chart chart) {
        return Figures.of(
                Json.tree(Json.write(run)),
                Json.tree(Json.write(Map.of("charts", List.of(chart)))),
                (dataset, names) -> Map.of());
    }

    private static Figure coefficients(String... terms) {
        double[] values = IntStream.range(0, terms.length).asDoubleStream().toArray();
        Map<String, Object> table = Map.of("term", terms, "estimate", values, "lower", values, "upper", values);
        return figures(Map.of("result", Map.of("tables", Map.of("fit", table))), Chart.intervals("Fit", "fit", "term"))
                .get(0);
    }

    @Test
    void aChartShowsItsRowsWithoutGapsAndIsAbsentWithItsColumn() {
        Map<String, Object> run = Map.of(
                "result",
                Map.of(
                        "units",
                        Map.of("heat", "K"),
                        "tables",
                        Map.of("path", Map.of("year", List.of(1, 2, 3, 4), "heat", Arrays.asList(5, null, 7, 8)))));
        Figure figure = figures(run, Chart.path("heat", "Heat").until(3)).get(0);

        assertThat(figure.y()).isEqualTo(new Figure.Axis("Heat", "K"));
        assertThat(figure.marks().findFirst().orElseThrow().rows())
                .containsExactly(new double[] {1, 5}, new double[] {3, 7});
        assertThat(figures(run, Chart.path("cold", "Cold"))).isEmpty();
    }

    @Test
    void overlaidTermsAreAlignedByName() {
        Map<String, Figure> runs = new LinkedHashMap<>(Map.of("first", coefficients("a", "b")));
        runs.put("second", coefficients("c", "a"));
        Figure both = Overlay.of(runs);

        assertThat(both.y().categories()).containsExactly("a", "b", "c");
        assertThat(both.marks().toList().get(3).rows()).containsExactly(new double[] {0, 2}, new double[] {1, 0});
    }

    @Test
    void aHistogramHoldsEveryDrawWhateverTheScale() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            double scale = Math.pow(10, random.nextInt(-12, 12));
            double[] draws = random.doubles(random.nextInt(2, 5000))
                    .map(u -> scale * Math.log(u))
                    .toArray();

            assertThat(Histograms.of("", new Figure.Axis("", ""), draws)
                            .marks()
                            .flatMap(mark -> mark.rows().stream())
                            .mapToDouble(bin -> (bin[1] - bin[0]) * bin[2])
                            .sum())
                    .isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void anyTextStaysTextInAnSvg() throws Exception {
        String svg = Svg.of(coefficients("</text><script>&", "\"'\u0001\ud800", "{a|b} 😀"));
        var document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));

        assertThat(document.getElementsByTagName("script").getLength()).isZero();
        assertThat(document.getDocumentElement().getTextContent())
                .contains("</text><script>&", "\"'\ufffd\ufffd", "{a|b} 😀");
    }

    private static List<Figure> band(List<Integer> x) {
        Map<String, Object> table =
                Map.of("x", x, "estimate", List.of(5, 2), "lower", List.of(4, 0), "upper", List.of(6, 3));
        return figures(Map.of("result", Map.of("tables", Map.of("curve", table))), Chart.band("Curve", "curve", "x"));
    }

    @Test
    void aBandRunsInTheOrderOfItsAxisAndIsAbsentWithoutOne() {
        List<Figure.Mark> marks = band(List.of(30, 10)).get(0).marks().toList();

        assertThat(marks).extracting(Figure.Mark::kind).containsExactly(Figure.Kind.BAND, Figure.Kind.LINE);
        assertThat(marks.get(0).rows()).containsExactly(new double[] {10, 0, 3}, new double[] {30, 4, 6});
        assertThat(band(Arrays.asList(null, null))).isEmpty();
    }

    @Test
    void aColumnWithARangeIsDrawnAsAFan() {
        List<Integer> years = List.of(1, 2, 1, 2);
        Map<String, Object> range =
                new LinkedHashMap<>(Map.of("variable", List.of("co2", "co2", "cold", "cold"), "year", years));
        List.of(5, 17, 50, 83, 95).forEach(p -> range.put("p" + p, List.of(p, 2 * p, 0, 0)));
        Map<String, Object> path = Map.of("year", List.of(1, 2), "co2", List.of(50, 100), "heat", List.of(1, 2));
        Map<String, Object> run = Map.of("result", Map.of("tables", Map.of("path", path, "range", range)));
        Figure fan = figures(run, Chart.path("co2", "Carbon")).get(0);

        assertThat(fan.y().title()).isEqualTo("CO₂");
        assertThat(Figures.words("ch4Concentration")).isEqualTo("CH₄ concentration");
        assertThat(fan.marks()).extracting(Figure.Mark::label).containsExactly("5 to 95 %", "17 to 83 %", "Median");
        assertThat(fan.marks().toList().get(1).rows())
                .containsExactly(new double[] {1, 17, 83}, new double[] {2, 34, 166});
        assertThat(figures(run, Chart.path("heat", "Heat")).get(0).marks()).hasSize(1);
    }

    @Test
    void aRankingSortsTheRegionsOfTheLastYear() {
        Chart chart = Chart.ranking("countries", "Change", "regions", "change");
        List<Integer> years = List.of(2050, 2100, 2100, 2100);
        List<String> regions = List.of("A", "A", "B", "C");
        Figure run = figures(
                        Map.of(
                                "result",
                                Map.of(
                                        "tables",
                                        Map.of(
                                                "regions",
                                                Map.of(
                                                        "year",
                                                        years,
                                                        "region",
                                                        regions,
                                                        "change",
                                                        List.of(-9, 2, -3, 1))))),
                        chart)
                .get(0);
        assertThat(run.title()).isEqualTo("Change, in 2100");
        assertThat(run.y().categories()).containsExactly("B", "C", "A");
        assertThat(run.marks().findFirst().orElseThrow().rows())
                .containsExactly(new double[] {-3, 0}, new double[] {1, 1}, new double[] {2, 2});

        Map<String, Object> quantiles = Map.of(
                "table",
                Collections.nCopies(4, "regions"),
                "variable",
                Collections.nCopies(4, "change"),
                "year",
                years,
                "region",
                regions,
                "p5",
                List.of(0, 1, 0, 2),
                "p50",
                List.of(0, 2, 5, 3),
                "p95",
                List.of(0, 4, 6, 9));
        Figure ensemble = figures(
                        Map.of("ensemble", Map.of(), "result", Map.of("tables", Map.of("quantiles", quantiles))), chart)
                .get(0);
        assertThat(ensemble.y().categories()).containsExactly("A", "C", "B");
        assertThat(ensemble.marks().toList().get(1).rows().get(1)).containsExactly(2, 1, 9, 1);
    }
}
