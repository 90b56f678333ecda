package org.pigou.climate.series;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** Settles a series's unit between the request and the table. Each method gives the factor to the quantity's own. */
final class Units {
    private final SeriesRequest request;
    private final Quantity quantity;

    Units(SeriesRequest request) {
        this.request = request;
        quantity = request.quantity();
    }

    /** For values whose source states no unit. */
    double given() {
        if (quantity == Quantity.EMISSIONS && request.text("unit").isEmpty()) {
            throw request.refusal("unit", "is required, " + quantity.allowedUnits() + ".");
        }
        return request.text("unit").map(this::convertFrom).orElse(1.0);
    }

    /** For a source whose unit is beyond doubt: a run, or a row of an IAMC table. */
    double stated(String unit) {
        double factor = convertFrom(unit);
        if (request.text("unit").filter(given -> factor(given) != factor).isPresent()) {
            throw contradiction(unit, "Leave it out.");
        }
        return factor;
    }

    /** For a unit in a heading, which may say too little, as kt does, or be none that is known here. */
    double suggested(String unit, String variable) {
        if (quantity.factor(unit).isPresent()) {
            return stated(unit);
        }
        String source = "the table gives " + Spelling.quote(variable) + " in " + Allowed.quote(unit);
        Optional<String> given = request.text("unit");
        if (given.isEmpty() && quantity == Quantity.EMISSIONS) {
            throw request.refusal(
                    "unit", "is required, since " + source + ". It must be a unit " + quantity.allowedUnits() + ".");
        }
        double factor = given();
        Optional<MassFlow> mass = MassFlow.of(unit).filter(flow -> quantity == Quantity.EMISSIONS);
        // The t of E(t) is the time.
        if (mass.isPresent() && !admits(unit) && !unit.equals("t")) {
            throw contradiction(
                    unit, "If that is CO₂ alone, give \"" + mass.get().mass() + " CO2/yr\".");
        }
        if (!admits(unit) || mass.orElseThrow().substance() != MassFlow.Substance.UNSTATED) {
            request.warn("is taken to be in " + given.orElse(quantity.allowedUnits()) + ", although " + source + ".");
        }
        return factor;
    }

    /** Whether the request gives a unit that agrees with this mass. */
    boolean admits(String unit) {
        return request.text("unit")
                .flatMap(MassFlow::of)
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

    private double convertFrom(String unit) {
        double factor = factor(unit);
        if (factor != 1) {
            request.warn(String.format(
                    Locale.ROOT, "is given in %s, and is converted to GtCO₂/yr by a factor of %.6g.", unit, factor));
        }
        return factor;
    }

    private double factor(String unit) {
        return quantity.factor(unit)
                .orElseThrow(() -> request.refusal(
                        "unit",
                        "is " + Allowed.quote(unit) + ", but must be "
                                + (quantity == Quantity.EMISSIONS ? "a unit " : "") + quantity.allowedUnits() + "."));
    }

    private ModelException contradiction(String unit, String cure) {
        return request.refusal(
                "unit",
                Allowed.quote(request.text("unit").orElseThrow()) + " contradicts the table's " + Allowed.quote(unit)
                        + ". " + cure);
    }
}
