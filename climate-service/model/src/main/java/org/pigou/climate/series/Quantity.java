package org.pigou.climate.series;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pigou.unit.Scale;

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
    CONCENTRATION("\"ppm\"", "concentration"),
    /** In K, above whatever its source counts from. */
    WARMING("\"K\" or \"°C\", or such as \"K above 1850-1900\"", "temperature", "warming"),
    /** Converted to persons. */
    POPULATION("such as \"million\" or \"persons\"", "population"),
    /** Gross output, converted to single units of its currency a year. */
    OUTPUT("such as \"billion US$2005/yr\"", "grossOutput", "gdp"),
    /** Converted like output. */
    CONSUMPTION("such as \"billion US$2005/yr\"", "consumption"),
    /** Converted to single units of its currency, a tonne and year. */
    MARGINAL_DAMAGE("such as \"US$2005/t\"", "marginalDamage"),
    /** Converted from percent to a fraction a year. */
    GROWTH("in percent, such as \"%/yr\"");

    private static final Pattern DEGREES = Pattern.compile(
            "(?is)(?:K|kelvins?|[°º]? ?C|℃|deg(?:rees?)?[ _]?(?:C|K|celsius)|celsius)((?:[ ,]+(?:above|since|relative|rel\\.|from|vs|anomaly|w\\.?r\\.?t).*)?)");
    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}|USD|EUR|GBP|(?i:dollar|euro)");
    private static final Pattern PEOPLE = Pattern.compile("(?i)persons?|people|inhabitants|capita|heads?");

    private final String allowedUnits;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> runColumns;

    Quantity(String allowedUnits, String... runColumns) {
        this.allowedUnits = allowedUnits;
        this.runColumns = List.of(runColumns);
    }

    /** The factor that converts a unit to this quantity's own; empty if the unit measures something else. */
    OptionalDouble factor(String unit) {
        return switch (this) {
            case EMISSIONS -> MassFlow.of(unit).map(MassFlow::factor).orElse(OptionalDouble.empty());
            case FORCING ->
                factorIf(UnitText.plain(unit).matches("(W|[Ww]atts?)((/|per)(m\\^?2|squaremet(re|er))|m\\^?-2)"), 1);
            case CONCENTRATION ->
                factorIf(UnitText.plain(unit).matches("(?i)ppmv?|partspermillion|(μ|u|micro)mol(/mol|mol\\^?-1)"), 1);
            case WARMING -> factorIf(DEGREES.matcher(unit.strip()).matches(), 1);
            case GROWTH -> factorIf(unit.contains("%"), 0.01);
            case POPULATION ->
                factorIf(
                        !unit.isBlank() && !CURRENCY.matcher(unit).find(),
                        Scale.of(unit).factor());
            case OUTPUT, CONSUMPTION, MARGINAL_DAMAGE ->
                factorIf(!unit.isBlank() && !unit.contains("%"), Scale.of(unit).factor());
        };
    }

    private static OptionalDouble factorIf(boolean fits, double factor) {
        return fits ? OptionalDouble.of(factor) : OptionalDouble.empty();
    }

    /** A warming's unit in K, with its baseline if the source names one, or else with the one given here. */
    public static String warmingUnit(String source, String baseline) {
        Matcher degrees = DEGREES.matcher(source.strip());
        return degrees.matches() && !degrees.group(1).isEmpty() ? "K" + degrees.group(1) : "K " + baseline;
    }

    /** Whether some words of a heading are a unit of this. Nearly any text would pass for one of money or of people. */
    boolean isSpeltBy(String words) {
        return factor(words).isPresent()
                && (!isScaled()
                        || Scale.of(words).factor() != 1
                        || (this == POPULATION
                                ? PEOPLE.matcher(words).matches()
                                : CURRENCY.matcher(words).find()));
    }

    /** Whether its unit may begin with a word such as "billion". */
    boolean isScaled() {
        return this == POPULATION || this == MARGINAL_DAMAGE || isGeometric();
    }

    /** Whether it is interpolated at a steady rate of growth, and not along a straight line. */
    boolean isGeometric() {
        return this == OUTPUT || this == CONSUMPTION;
    }

    /** Whether its values mean nothing without a unit. */
    boolean needsUnit() {
        return this == EMISSIONS || this == POPULATION || this == GROWTH || isGeometric();
    }

    String allowedUnits() {
        return allowedUnits;
    }

    /** The columns of a run's path that may hold this quantity, in order of preference. */
    List<String> runColumns() {
        return runColumns;
    }
}
