package org.pigou.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The conversion from one unit to another. It converts between carbon and CO₂, multiples of a mass or of a sum of
 * money, percentages and shares, and spans of time. Any other difference, such as the price year of the dollars, is not
 * converted and gives a warning.
 */
public final class Conversion {
    /** Tonnes of CO₂ in a tonne of carbon, from the molar masses. */
    public static final double CO2_PER_CARBON = 44.009 / 12.011;

    private final String from;
    private final String to;
    private final double factor;
    private final List<String> remarks = new ArrayList<>();

    /** Compares two units. The empty string is the unit of a pure number. */
    public Conversion(String from, String to) {
        this.from = from;
        this.to = to;
        factor = from.equals(to) ? 1 : compare(Unit.parse(from), Unit.parse(to));
    }

    private double compare(Unit source, Unit target) {
        if (!source.dimension().equals(target.dimension())) {
            remarks.add("Pigou knows no way from the one to the other.");
            return 1;
        }
        if (source.dimension().equals("/yr") && source.size() != target.size()) {
            remarks.add("The rate is not compounded.");
        }
        if (!source.priceYear().equals(target.priceYear())) {
            remarks.add(
                    source.priceYear().isEmpty() || target.priceYear().isEmpty()
                            ? "The dollars may be of different years, which are not converted."
                            : "The dollars are of different years, which are not converted.");
        }
        if (!source.basis().equals(target.basis())) {
            remarks.add("What it is measured against differs, and is not converted.");
        } else if (source.dimension().equals("K") && source.basis().isEmpty()) {
            remarks.add("K and °C are taken as equal, which holds only for a change of temperature.");
        }
        return source.size() / target.size();
    }

    /** The number to multiply a value by; 1 where nothing is converted. */
    public double factor() {
        return factor;
    }

    /** What to tell a user whose parameter takes its values from a source; empty if the units agree. */
    public Optional<String> warning(String parameter, String source) {
        return warning(
                parameter,
                source,
                factor == 1 ? "It is used as it is." : "It is converted, by a factor of " + sixDigits(factor) + ".");
    }

    /**
     * The warning for a caller that does not simply apply {@link #factor}; empty if the units agree.
     *
     * @param treatment a sentence that says what is done with the values instead
     */
    public Optional<String> warning(String parameter, String source, String treatment) {
        if (factor == 1 && remarks.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(String.join(
                        " ",
                        parameter,
                        describe(to) + ", but",
                        source,
                        describe(from) + ".",
                        treatment,
                        String.join(" ", remarks))
                .strip());
    }

    /** Formats as parameter.Allowed.rounded does. Using that would make a cycle of packages. */
    private static String sixDigits(double factor) {
        if (!Double.isFinite(factor)) {
            return Double.toString(factor);
        }
        double rounded = new BigDecimal(factor).round(new MathContext(6)).doubleValue();
        boolean plain = rounded == 0 || (rounded >= 1e-6 && rounded < 1e15);
        return plain ? BigDecimal.valueOf(rounded).stripTrailingZeros().toPlainString() : Double.toString(rounded);
    }

    private static String describe(String unit) {
        return unit.isEmpty() ? "has no unit" : "has the unit " + unit;
    }
}
