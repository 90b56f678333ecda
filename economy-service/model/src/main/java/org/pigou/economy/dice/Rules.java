package org.pigou.economy.dice;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.dice.Vintage;
import org.pigou.economy.dice.DiceParameters.Policy;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.parameter.Schedule;

/** Checks the rules that involve several of DICE's parameters, which its schema cannot express. */
final class Rules {
    private final DiceParameters parameters;
    private final List<Fault> faults = new ArrayList<>();

    private Rules(DiceParameters parameters) {
        this.parameters = parameters;
    }

    static void check(DiceParameters parameters) {
        Rules rules = new Rules(parameters);
        rules.checkPolicy();
        if (parameters.warmingSpeedBySensitivity() && parameters.vintage() != Vintage.V2007) {
            rules.refuse(
                    "warmingSpeedBySensitivity",
                    "needs vintage \"2007\", since its rule is for periods of ten years: change the vintage, or leave it out.");
        }
        if (!rules.faults.isEmpty()) {
            throw ModelException.invalid(rules.faults);
        }
    }

    private void checkPolicy() {
        if (parameters.maxTemperature() != null && parameters.policy() != Policy.OPTIMAL) {
            refuse("maxTemperature", "applies only with policy \"optimal\": leave it out, or change the policy.");
        }
        DiceParameters.Prescription given = parameters.prescription();
        if (given == null) {
            return;
        }
        if ((given.controlRate() == null) == (given.carbonPrice() == null)) {
            String detail = "Policy \"prescribed\" takes exactly one of controlRate and carbonPrice.";
            faults.add(Fault.inParameter("controlRate", detail));
        }
        checkLength("controlRate", given.controlRate());
        checkLength("carbonPrice", given.carbonPrice());
        checkLength("savingRate", given.savingRate());
    }

    /** More values than periods usually means a value a year, which would be misread. */
    private void checkLength(String name, @Nullable Schedule schedule) {
        Vintage vintage = parameters.vintage();
        if (schedule != null && schedule.values().size() > vintage.periods()) {
            refuse(
                    name,
                    "has " + schedule.values().size() + " values, but the vintage has " + vintage.periods()
                            + " periods: give one value for every " + vintage.yearsPerPeriod() + " years from "
                            + vintage.year(0) + ".");
        }
    }

    private void refuse(String name, String complaint) {
        faults.add(Fault.inParameter(name, name + " " + complaint));
    }
}
