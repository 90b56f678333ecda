package org.pigou.climate.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.projection.ProjectionParameters.AfterLastYear;
import org.pigou.climate.series.Quantity;
import org.pigou.climate.series.Series;
import org.pigou.climate.series.SeriesReader;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.NoEffect;
import org.pigou.parameter.SeriesInput;

/** The emissions and other forcing of a projection, year by year, with the history joined on. */
final class Scenario {
    /** Emissions that begin further than this share from the history get a warning: a wrong unit is the usual cause. */
    private static final double MAX_JUMP_FROM_HISTORY = 0.2;

    final List<String> warnings = new ArrayList<>();

    private final Series emissions;
    private final @Nullable Series history;
    private final @Nullable Series otherForcing;
    private final AfterLastYear afterLastYear;
    private final int endYear;

    private final int pulseYear;

    /** In GtCO₂ a year. */
    private final double pulseRate;

    /** @param lastYear null for that of the emissions */
    Scenario(
            ProjectionParameters parameters,
            @Nullable Integer lastYear,
            BiFunction<String, SeriesInput, SeriesInput> selection) {
        emissions = SeriesReader.read(
                "emissions", selection.apply("emissions", parameters.emissions()), Quantity.EMISSIONS, warnings::add);
        otherForcing = parameters.otherForcing() == null
                ? null
                : SeriesReader.read(
                        "otherForcing",
                        selection.apply("otherForcing", parameters.otherForcing()),
                        Quantity.FORCING,
                        warnings::add);
        history = parameters.history() == null
                ? null
                : historyToRun(SeriesReader.read(
                        "history",
                        selection.apply("history", parameters.history()),
                        Quantity.EMISSIONS,
                        warnings::add));
        afterLastYear = parameters.afterLastYear();
        pulseYear = 0;
        pulseRate = 0;
        endYear = Objects.requireNonNullElse(lastYear, emissions.lastYear());
        if (endYear < firstYear() || endYear - firstYear() > Series.LONGEST_SPAN) {
            throw ModelException.invalid(
                    "endYear",
                    "endYear must be from " + firstYear() + ", the first year of the emissions, to "
                            + (firstYear() + Series.LONGEST_SPAN) + ", whatever afterLastYear is.");
        }
        if (endYear > emissions.lastYear() && afterLastYear == AfterLastYear.REFUSE) {
            throw ModelException.invalid(
                    "endYear",
                    "endYear " + endYear + " is past the last year of the emissions, " + emissions.lastYear()
                            + ". Set afterLastYear to \"hold\" or \"zero\", or lower endYear.");
        }
    }

    /** The same scenario with so many more GtCO₂ a year in one year, or in the period that it begins. */
    Scenario(Scenario base, int year, double rate) {
        emissions = base.emissions;
        history = base.history;
        otherForcing = base.otherForcing;
        afterLastYear = base.afterLastYear;
        endYear = base.endYear;
        pulseYear = year;
        pulseRate = rate;
    }

    /** The simulation's first year, for a climate that starts from rest: that of the history, if there is one. */
    int startYear() {
        return history == null ? firstYear() : history.firstYear();
    }

    /** The first year of the emissions, and so of the rows reported. */
    int firstYear() {
        return emissions.firstYear();
    }

    int endYear() {
        return endYear;
    }

    /** GtCO₂ emitted during the year. */
    double emissions(int year) {
        if (year < firstYear()) {
            return history == null || year < history.firstYear() ? 0 : history.at(year);
        }
        double given = year > emissions.lastYear() && afterLastYear == AfterLastYear.ZERO ? 0 : emissions.at(year);
        return year == pulseYear ? given + pulseRate : given;
    }

    boolean hasOtherForcing() {
        return otherForcing != null;
    }

    /** W/m² on 1 January. Before the series begins, it rises from 0 in the simulation's first year. */
    double otherForcing(int year, int simulationStart) {
        if (otherForcing == null) {
            return 0;
        }
        int first = otherForcing.firstYear();
        return year >= first
                ? otherForcing.at(year)
                : otherForcing.at(first) * (year - simulationStart) / (first - simulationStart);
    }

    /** The number of periods up to endYear, for a climate that starts from its own state in its own year. */
    int periodsFrom(int ownYear, int yearsPerPeriod) {
        if (firstYear() > ownYear || emissions.lastYear() < ownYear) {
            throw ModelException.invalid(
                    "emissions",
                    "emissions run from " + firstYear() + " to " + emissions.lastYear() + ", but must cover " + ownYear
                            + ", when this climate starts.");
        }
        if (endYear < ownYear) {
            throw ModelException.invalid(
                    "endYear",
                    "endYear must be at least " + ownYear + ", when this climate starts, whatever afterLastYear is.");
        }
        if (firstYear() < ownYear) {
            warnings.add("Emissions before " + ownYear
                    + " are dropped: this climate starts from its own state in that year.");
        }
        int periods = (endYear - ownYear) / yearsPerPeriod + 1;
        if (IntStream.range(ownYear, ownYear + (periods - 1) * yearsPerPeriod)
                .anyMatch(year -> (year - ownYear) % yearsPerPeriod != 0 && changesSlopeIn(year))) {
            warnings.add("This climate reads the emissions only every " + yearsPerPeriod + " years from " + ownYear
                    + "; what they do between those years is not used.");
        }
        return periods;
    }

    /** Warns of input that the simulation did not use, and of values that it assumed. The rows include the history's. */
    void warnOfUnusedAndAssumed(List<Projector.Row> rows, NoEffect noEffect) {
        int start = Math.max(startYear(), rows.get(0).year());
        int last = rows.get(rows.size() - 1).year();
        if (last < endYear) {
            warnings.add(
                    "The last row is " + last + ", the last of this climate's periods up to endYear, " + endYear + ".");
        }
        if (otherForcing != null && otherForcing.firstYear() > start) {
            warnings.add("otherForcing begins in " + otherForcing.firstYear()
                    + ". Before that, it is taken to rise along a straight line from 0 in " + start + ".");
        }
        if (otherForcing != null && otherForcing.lastYear() < last) {
            warnings.add("otherForcing ends in " + otherForcing.lastYear() + ". After that, it is held at "
                    + Allowed.rounded(otherForcing.at(last)) + " W/m².");
        }
        noEffect.when(
                        last <= emissions.lastYear(),
                        "no row lies past the last year of the emissions. Raise endYear",
                        "afterLastYear")
                .when(
                        afterLastYear == AfterLastYear.ZERO && emissions.at(last) == 0,
                        "the emissions end at 0, so holding them gives the same",
                        "afterLastYear")
                .when(history == null, "the emissions begin no later than it does", "history")
                .when(
                        firstYear() <= EmissionsOutline.FIRST_YEAR,
                        "the emissions begin before there is any history to run",
                        "start");
    }

    /** Whether the emissions change slope in this year, beyond rounding error. */
    private boolean changesSlopeIn(int year) {
        return Math.abs(emissions(year - 1) - 2 * emissions(year) + emissions(year + 1))
                > 1e-9 * (1 + Math.abs(emissions(year)));
    }

    /** The history to run, or null if the emissions begin no later than it does. Refuses one that ends too early. */
    private @Nullable Series historyToRun(Series past) {
        if (firstYear() <= past.firstYear()) {
            return null;
        }
        if (firstYear() > past.lastYear() + 1) {
            throw ModelException.invalid(
                    "history",
                    "The emissions begin in " + firstYear() + ", after the history ends in " + past.lastYear()
                            + ". Give a longer history, or set start to \"pre-industrial\".");
        }
        double own = past.at(firstYear());
        if (Math.abs(emissions.at(firstYear()) - own) > MAX_JUMP_FROM_HISTORY * Math.abs(own)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The emissions break with the history: %.3g GtCO₂ in %d against its %.3g. The usual causes are GtC taken for GtCO₂, and land use left out.",
                    emissions.at(firstYear()),
                    firstYear(),
                    own));
        }
        return past;
    }
}
