package org.pigou.climate.series;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pigou.unit.Conversion;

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

    private static final Pattern MASS_FLOW = Pattern.compile("((?:t|kt|Mt|Gt|Tg|Pg)(?:C|CO2))(?:/(?:yr|year|a))?");

    private final String allowedUnits;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> runColumns;

    Quantity(String allowedUnits, String... runColumns) {
        this.allowedUnits = allowedUnits;
        this.runColumns = List.of(runColumns);
    }

    /** The factor that converts a unit to this quantity's own; empty if the unit measures something else. */
    OptionalDouble factor(String unit) {
        String plain = unit.replaceAll("[\\s\\h]", "").replace('₂', '2').replace('²', '2');
        if (this != EMISSIONS) {
            return plain.matches(this == FORCING ? "W(/m\\^?2|m\\^?[-−⁻]2)" : "ppmv?")
                    ? OptionalDouble.of(1)
                    : OptionalDouble.empty();
        }
        Matcher flow = MASS_FLOW.matcher(plain);
        return flow.matches()
                ? OptionalDouble.of(new Conversion(flow.group(1), "GtCO2").factor())
                : OptionalDouble.empty();
    }

    String allowedUnits() {
        return allowedUnits;
    }

    /** The columns of a run's path that may hold this quantity, in order of preference. */
    List<String> runColumns() {
        return runColumns;
    }
}
