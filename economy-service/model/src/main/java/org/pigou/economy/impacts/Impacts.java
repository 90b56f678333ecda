package org.pigou.economy.impacts;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.series.Quantity;
import org.pigou.climate.series.Series;
import org.pigou.climate.series.SeriesReader;
import org.pigou.model.About;
import org.pigou.model.Answer;
import org.pigou.model.Chart;
import org.pigou.model.Display;
import org.pigou.model.FollowUp;
import org.pigou.model.Memo;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Result;
import org.pigou.parameter.Given;
import org.pigou.parameter.Group;
import org.pigou.parameter.NoEffect;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.SeriesInput;

/** A path of the world's warming in; each country's income with and without it out. */
public final class Impacts implements Model<Impacts.Settings> {
    private static final SeriesInput DEFAULT_WARMING =
            SeriesInput.inline(List.of(2010, 2050, 2100), List.of(0.9, 1.9, 2.6), "K");

    private final @Nullable Memo shared;

    public record Settings(
            @Parameter(
                    symbol = "W",
                    unit = "K",
                    meaning =
                            "The world's temperature above pre-industrial; by default 0.9 K in 2010, 1.9 in 2050 and 2.6 in 2100")
            SeriesInput warming,

            @Parameter(min = 1751, max = CountryEconomy.LATEST_YEAR, meaning = "Last year to report")
            int endYear,

            @Parameter(unit = "years", min = 1, max = 750, meaning = "Time between the rows of the table regions")
            int reportEvery,

            @Group("Countries") CountryParameters countries) {}

    public Impacts() {
        this(null);
    }

    private Impacts(@Nullable Memo shared) {
        this.shared = shared;
    }

    @Override
    public About about() {
        return new About(
                "impacts",
                "Impacts on countries",
                "Projects a response of growth to temperature, estimated or published, onto each country's income, and fits DICE's damage coefficient to the world's loss.",
                "Burke, Hsiang and Miguel (2015); Kalkuhl and Wenz (2020).",
                ImpactReport.SUMMARY,
                ImpactReport.TABLES,
                Arrays.stream(PublishedResponse.values())
                        .map(response ->
                                new About.Preset(response.id(), response.title, Map.of("response", response.id())))
                        .toList());
    }

    @Override
    public Display display() {
        return new Display(
                        List.of(
                                "warming",
                                "response",
                                "persistence",
                                "temperatureCap",
                                "endYear",
                                "regression",
                                "countries"),
                        List.of(
                                Chart.lines(
                                        "change",
                                        "Change in the world's income",
                                        "path",
                                        Output.YEAR.name(),
                                        "change",
                                        "meanChange"),
                                Chart.lines(
                                        "income",
                                        "Income a head",
                                        "path",
                                        Output.YEAR.name(),
                                        "gdpPerCapita",
                                        "gdpPerCapitaWithoutWarming"),
                                Chart.ranking("countries", "Change in income, by country", "regions", "change"),
                                Chart.path("warming", "Warming")))
                .under(Display.Question.DAMAGE, 2, "examples/impacts/impacts.json")
                .answering(
                        Answer.of("change", "Change in the world's income")
                                .inPercent()
                                .inYear("endYear"),
                        Answer.of("damageCoefficient", "Damage coefficient for DICE"))
                .feeding(FollowUp.withSummary(
                        "Find the carbon tax for these damages", "dice", "damageCoefficient", "damageCoefficient"));
    }

    @Override
    public Class<Settings> parameterType() {
        return Settings.class;
    }

    @Override
    public Settings defaults(Given given) {
        return new Settings(
                DEFAULT_WARMING, /* endYear= */ 2100, /* reportEvery= */ 10, CountryParameters.defaults(given));
    }

    @Override
    public Model<Settings> forBatch(Set<String> varied) {
        return new Impacts(new Memo());
    }

    @Override
    public Result run(Settings settings, Monitor monitor) {
        Result.Builder result = Result.builder();
        Memo memo = shared == null ? new Memo() : shared;
        CountryEconomy economy = new CountryEconomy(settings.countries(), settings.endYear(), memo, result::warn);
        monitor.checkpoint();
        int start = settings.countries().startYear();
        Series warming = SeriesReader.read("warming", settings.warming(), Quantity.WARMING, memo, result::warn)
                .covering("warming", "startYear", start, settings.endYear());
        Plausibility.ofWarming("warming", warming, start, result::warn);
        Incomes incomes = economy.under(IntStream.rangeClosed(start, settings.endYear())
                .mapToDouble(warming::at)
                .toArray());
        new ImpactReport(economy, incomes, Quantity.warmingUnit(warming.sourceUnit(), "above pre-industrial"))
                .write(settings.reportEvery(), result);
        if (economy.response.persistence() > 0) {
            result.warn(
                    "With a persistence above 0, damageCoefficient holds for this path of warming only: losses then depend on how long it has been warm.");
        }
        NoEffect noEffect = new NoEffect(this, settings, result::warn);
        economy.explainUnused(incomes, noEffect);
        noEffect.when(
                settings.reportEvery() > settings.endYear() - start,
                "it reaches past endYear, so regions has the first year and the last",
                "reportEvery");
        return result.build();
    }
}
