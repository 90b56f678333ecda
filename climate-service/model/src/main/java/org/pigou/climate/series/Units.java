package org.pigou.climate.series;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;
import org.pigou.unit.Scale;

/** Settles a series's unit between the request and the table. */
final class Units {
    private static final Pattern PRICE_YEAR = Pattern.compile("(?<!\\d)(19|20)\\d\\d(?!\\d)");

    /** The unit that a series's values are in, empty if none is stated, and the factor to the quantity's own. */
    record Settled(String text, double factor) {}

    private final SeriesRequest request;
    private final Quantity quantity;
    private final @Nullable Gas gas;

    Units(SeriesRequest request) {
        this.request = request;
        quantity = request.quantity();
        gas = request.gas();
    }

    /** For values whose source states no unit. */
    Settled given() {
        if (quantity.needsUnit() && request.text("unit").isEmpty()) {
            throw request.refusal("unit", "is required, " + request.allowedUnits() + ".");
        }
        return request.text("unit").map(this::convertFrom).orElse(new Settled("", 1));
    }

    /** For a source whose unit is beyond doubt: a run, or a row of an IAMC table. */
    Settled stated(String unit) {
        double factor = factor(unit);
        Optional<String> given = request.text("unit");
        if (given.filter(text -> factor(text) != factor || (quantity.isScaled() && differInPriceYear(text, unit)))
                .isPresent()) {
            throw contradiction(unit, "Leave it out.");
        }
        // The request may add what a heading lacks: the currency after "billion", or the baseline after "K".
        boolean mayAdd = quantity.isScaled() || quantity == Quantity.WARMING;
        return convertFrom(
                given.filter(text -> mayAdd && text.length() > unit.length()).orElse(unit));
    }

    static boolean differInPriceYear(String one, String other) {
        Matcher first = PRICE_YEAR.matcher(one);
        Matcher second = PRICE_YEAR.matcher(other);
        return first.find() && second.find() && !first.group().equals(second.group());
    }

    /** For a unit in a heading, which may say too little, as kt does, or be none that is known here. */
    Settled suggested(String unit, String variable) {
        if (request.isSpeltBy(unit) && !leavesScaleToRequest(unit)) {
            return stated(unit);
        }
        String source = "the table gives " + Spelling.quote(variable) + " in " + Allowed.quote(unit);
        Optional<String> given = request.text("unit");
        if (given.isEmpty() && quantity.needsUnit()) {
            throw request.refusal(
                    "unit", "is required, since " + source + ". It must be a unit " + request.allowedUnits() + ".");
        }
        Settled settled = given();
        Optional<MassFlow> mass = MassFlow.of(unit).filter(flow -> quantity == Quantity.EMISSIONS);
        // The t of E(t) is the time.
        if (mass.isPresent() && !admits(unit) && !unit.equals("t")) {
            throw contradiction(unit, cure(mass.get()));
        }
        if (!admits(unit)
                || mass.filter(flow -> flow.substance() == MassFlow.Substance.UNSTATED)
                        .isEmpty()) {
            request.warn("is taken to be in " + given.orElse(request.allowedUnits()) + ", although " + source + ".");
        }
        return settled;
    }

    /** Whether a heading has no scale, and the request adds one in the same year's prices. */
    private boolean leavesScaleToRequest(String unit) {
        return quantity.isScaled()
                && Scale.of(unit).factor() == 1
                && request.text("unit")
                        .filter(text -> factor(text) != 1 && !differInPriceYear(text, unit))
                        .isPresent();
    }

    /** Whether the request gives a unit that agrees with this mass. */
    boolean admits(String unit) {
        return request.text("unit")
                .flatMap(given -> gas == null ? MassFlow.of(given) : gas.flow(given))
                .flatMap(given -> MassFlow.of(unit).filter(stated -> stated.admits(given)))
                .isPresent();
    }

    /** The one unit of a variable's rows. */
    String sole(Set<String> units, String variable) {
        if (units.size() > 1) {
            throw request.refusal(
                    "unit",
                    "of " + Spelling.quote(variable) + " differs from row to row: " + Spelling.list(units) + ".");
        }
        return units.stream().findFirst().orElse("");
    }

    private Settled convertFrom(String unit) {
        double factor = factor(unit);
        if (quantity == Quantity.EMISSIONS && factor != 1) {
            request.warn(conversion(unit, gas == null ? "GtCO₂/yr" : gas.unit(), factor));
        }
        if (quantity.isScaled()) {
            warnIfMisread(unit);
        }
        return new Settled(unit, factor);
    }

    private void warnIfMisread(String unit) {
        Scale scale = Scale.of(unit);
        if (scale.seemsIncomplete()) {
            request.warn("has the unit " + Allowed.quote(unit) + ", which is read as a factor of "
                    + Allowed.quote(scale.factor())
                    + ". A scale counts only as the first word: thousand, million, billion or trillion.");
        }
        if (quantity.isGeometric() && !scale.per().matches("(?i)(y|yr|year|a|annum)?")) {
            request.warn("has the unit " + Allowed.quote(unit) + ", but is taken as a total for each year.");
        }
    }

    static String conversion(String from, String to, double factor) {
        return String.format(
                Locale.ROOT, "is given in %s, and is converted to %s by a factor of %.6g.", from, to, factor);
    }

    private double factor(String unit) {
        return request.factor(unit)
                .orElseThrow(() -> request.refusal(
                        "unit",
                        "is " + Allowed.quote(unit) + ", but must be "
                                + (quantity == Quantity.EMISSIONS ? "a unit " : "") + request.allowedUnits() + "."));
    }

    private String cure(MassFlow stated) {
        if (gas == null || gas.isCarbonDioxide()) {
            return "If that is CO₂ alone, give \"" + stated.mass() + " CO2/yr\".";
        }
        return stated.substance() == MassFlow.Substance.UNSTATED
                ? "Give \"" + stated.mass() + " " + gas.compound() + "/yr\"."
                : "Convert the table to masses of " + gas.compound() + " itself.";
    }

    private ModelException contradiction(String unit, String cure) {
        return request.refusal(
                "unit",
                Allowed.quote(request.text("unit").orElseThrow()) + " contradicts the table's " + Allowed.quote(unit)
                        + ". " + cure);
    }
}
