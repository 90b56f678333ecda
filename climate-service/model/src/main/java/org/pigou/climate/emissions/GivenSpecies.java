package org.pigou.climate.emissions;

import static org.pigou.climate.emissions.Species.CO2;
import static org.pigou.climate.emissions.Species.CO2_AFOLU;
import static org.pigou.climate.emissions.Species.CO2_FFI;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.series.Series;
import org.pigou.climate.series.SeriesReader;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.parameter.SeriesInput;

/** The species that a request gives, in a table and as single series, with its CO₂ settled into the two kinds. */
final class GivenSpecies {
    /** In GtCO₂ a year. A total further than this from the sum of its parts gets a warning. */
    private static final double MAX_GAP_OF_TOTAL = 0.5;

    private final Map<Species, Series> species = new EnumMap<>(Species.class);
    private final Map<Species, SeriesInput> singles;
    private final String tableParameter;
    private final Consumer<String> warnings;

    /** @param onOutline whether the background is an outline, which has only four of the halogens */
    GivenSpecies(
            @Nullable SpeciesTable table,
            Map<Species, SeriesInput> singles,
            boolean onOutline,
            int joinYear,
            Consumer<String> warnings) {
        this.singles = singles;
        this.warnings = warnings;
        tableParameter = table == null ? "series" : table.parameter();
        singles.forEach((each, input) -> species.put(each, single(each, input, onOutline)));
        if (singles.keySet().containsAll(List.of(CO2, CO2_FFI, CO2_AFOLU))) {
            throw ModelException.invalid(
                    "series",
                    "series has co2 beside both its parts, co2-ffi and co2-afolu. Leave one of the three out.");
        }
        if (table != null) {
            add(table, onOutline, joinYear);
            table.warn();
        }
        Series total = species.get(CO2);
        for (Species kind : List.of(CO2_FFI, CO2_AFOLU)) {
            Series other = species.get(kind == CO2_FFI ? CO2_AFOLU : CO2_FFI);
            if (total != null && other != null && !species.containsKey(kind)) {
                species.put(kind, SharedYears.rest(parameter(CO2), kind, total, other, warnings));
                species.remove(CO2);
            }
        }
    }

    /** The outline that is nearest in CO₂; empty if no CO₂ is given in the years that are compared. */
    Optional<Outline> nearestOutline() {
        return get(CO2_FFI)
                .filter(Outline::canCompare)
                .map(ffi -> Outline.nearest(ffi, CO2_FFI))
                .or(() ->
                        get(CO2).filter(Outline::canCompare).map(total -> Outline.nearest(total, CO2_FFI, CO2_AFOLU)));
    }

    /** Where only the total of CO₂ is given, the background says how much of it is from land use. */
    void splitTotal(Background background) {
        Series total = species.remove(CO2);
        if (total != null) {
            species.put(
                    CO2_FFI,
                    SharedYears.rest(parameter(CO2), CO2_FFI, total, background.series(CO2_AFOLU), warning -> {}));
            warnings.accept("CO2 is given as a total alone. CO2 FFI is that less the background's CO2 AFOLU.");
        }
    }

    Optional<Series> get(Species each) {
        return Optional.ofNullable(species.get(each));
    }

    /** The parameter that gives a species, for a refusal to point at. */
    String parameter(Species each) {
        boolean isSingle = singles.containsKey(each) || (each.isCarbonDioxide() && singles.containsKey(CO2));
        return isSingle ? "series" : tableParameter;
    }

    private Series single(Species each, SeriesInput input, boolean onOutline) {
        String parameter = "series." + each.id();
        if (input.fields().containsKey("run") && !input.fields().containsKey("column") && each != CO2) {
            throw refusal(
                    each,
                    parameter
                            + " cannot come from a run without column: only co2 can. Name the column, or give its years and values, or a dataset.");
        }
        if (onOutline && each.isHalogen() && !Outline.has(each)) {
            throw refusal(
                    each,
                    parameter + " cannot be used on an outline, where " + each.title()
                            + " is part of one forcing for 36 halogens. Give a background with all species, or leave it out.");
        }
        return each.refuseIfNegative("series", SeriesReader.readEmissions(parameter, input, each.gas(), warnings));
    }

    private static ModelException refusal(Species each, String detail) {
        return ModelException.invalid(List.of(new Fault(Fault.PARAMETERS + "/series/" + each.id(), detail)));
    }

    private void add(SpeciesTable table, boolean onOutline, int joinYear) {
        String replaced = "replaced by series";
        singles.keySet().forEach(each -> table.leaveOut(replaced, each));
        if (singles.containsKey(CO2)) {
            table.leaveOut(replaced, singles.containsKey(CO2_FFI) ? CO2_AFOLU : CO2_FFI);
        }
        for (Species each : Species.ALL) {
            if (onOutline && !Outline.has(each)) {
                table.leaveOut("halogens that the outline has as one forcing. To use them, give a background", each);
            }
            if (table.has(each)) {
                species.put(each, table.series(each));
            }
        }
        if (table.has(CO2)) {
            Series ffi = species.get(CO2_FFI);
            Series afolu = species.get(CO2_AFOLU);
            if (ffi == null || afolu == null) {
                species.put(CO2, table.series(CO2));
            } else {
                compareTotal(table, ffi, afolu, joinYear);
            }
        }
    }

    private void compareTotal(SpeciesTable table, Series ffi, Series afolu, int joinYear) {
        Series total;
        try {
            total = table.series(CO2);
        } catch (ModelException unreadable) {
            table.leaveOut("a total beside both its parts, which cannot be read to check them", CO2);
            return;
        }
        List<Series> all = List.of(total, ffi, afolu);
        IntToDoubleFunction gap = year -> Math.abs(total.at(year) - ffi.at(year) - afolu.at(year));
        IntStream.rangeClosed(
                        all.stream().mapToInt(Series::firstYear).reduce(joinYear, Math::max),
                        all.stream().mapToInt(Series::lastYear).min().orElseThrow())
                .boxed()
                .max(Comparator.comparingDouble(gap::applyAsDouble))
                .filter(year -> gap.applyAsDouble(year) > MAX_GAP_OF_TOTAL)
                .ifPresent(year -> warnings.accept(String.format(
                        Locale.ROOT,
                        "The total of CO2 is not the sum of CO2 FFI and CO2 AFOLU: in %d it is %.3g GtCO₂, and their sum %.3g. The two parts are run, and the total is left out.",
                        year,
                        total.at(year),
                        ffi.at(year) + afolu.at(year))));
    }
}
