package org.pigou.climate.series;

import java.util.List;
import java.util.OptionalDouble;

/** What a series measures, which decides the units that it may come in and the one that it is converted to. */
public enum Quantity {
    /** Converted to GtCO₂ a year. */
    EMISSIONS(
            "such as \"GtCO2/yr\" or \"Mt C/yr\": t, kt, Mt, Gt, Tg or Pg, then C or CO2. CO2e counts other gases too, and cannot be converted",
            "totalEmissions",
            "emissions"),
    /** In W/m². */
    FORCING("\"W/m2\"", "otherForcing"),
    /** In ppm. */
    CONCENTRATION("\"ppm\"", "concentration");

    private final String allowedUnits;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> runColumns;

    Quantity(String allowedUnits, String... runColumns) {
        this.allowedUnits = allowedUnits;
        this.runColumns = List.of(runColumns);
    }

    /** The factor that converts a unit to this quantity's own; empty if the unit measures something else. */
    OptionalDouble factor(String unit) {
        if (this == EMISSIONS) {
            return MassFlow.of(unit).map(MassFlow::factor).orElse(OptionalDouble.empty());
        }
        String spellings = this == FORCING
                ? "(W|[Ww]atts?)((/|per)(m\\^?2|squaremet(re|er))|m\\^?-2)"
                : "(?i)ppmv?|partspermillion|(μ|u|micro)mol(/mol|mol\\^?-1)";
        return UnitText.plain(unit).matches(spellings) ? OptionalDouble.of(1) : OptionalDouble.empty();
    }

    String allowedUnits() {
        return allowedUnits;
    }

    /** The columns of a run's path that may hold this quantity, in order of preference. */
    List<String> runColumns() {
        return runColumns;
    }
}
