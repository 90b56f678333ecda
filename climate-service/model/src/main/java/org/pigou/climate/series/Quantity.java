package org.pigou.climate.series;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pigou.unit.Conversion;

/** What a series measures, which decides the units that it may come in and the one that it is converted to. */
public enum Quantity {
    /** To GtCO₂ a year. */
    EMISSIONS(
            "such as \"GtCO2/yr\" or \"Mt C/yr\": t, kt, Mt, Gt, Tg or Pg, then C or CO2. CO2e counts other gases too, and cannot be converted",
            "totalEmissions emissions"),
    /** To W/m². */
    FORCING("\"W/m2\"", "otherForcing"),
    /** To ppm. */
    CONCENTRATION("\"ppm\"", "concentration");

    private static final Pattern MASS_FLOW = Pattern.compile("((?:t|kt|Mt|Gt|Tg|Pg)(?:C|CO2))(?:/(?:yr|year|a))?");

    private final String allowed;
    private final String runColumns;

    Quantity(String allowed, String runColumns) {
        this.allowed = allowed;
        this.runColumns = runColumns;
    }

    /** The factor from a unit to ours, if it is a unit of this quantity. */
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
        return allowed;
    }

    /** The columns of a run's path that hold it, the best first. */
    List<String> runColumns() {
        return List.of(runColumns.split(" ", -1));
    }
}
