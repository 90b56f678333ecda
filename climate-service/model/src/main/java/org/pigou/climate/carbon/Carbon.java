package org.pigou.climate.carbon;

import org.pigou.model.ModelException;
import org.pigou.unit.Conversion;

/** Carbon's units, where a model brings no rounding of its own. */
public final class Carbon {
    /** Tonnes of CO₂ in a tonne of carbon, from the molar masses. */
    public static final double CO2_PER_CARBON = Conversion.CO2_PER_CARBON;
    /** From the molar mass of air and the mass of the atmosphere, 5.1352 × 10¹⁸ kg. */
    public static final double PPM_PER_GIGATONNE_CO2 = 28.97 / (5.1352 * 44.009);

    private Carbon() {}

    /** The concentration, unless the air has run out of CO₂ by this year. */
    public static double requireSome(double concentration, int year) {
        if (!(concentration > 0)) {
            throw exhausted(year);
        }
        return concentration;
    }

    public static ModelException exhausted(int year) {
        return ModelException.infeasible("the concentration of CO₂ reaches zero in " + year
                + ". Make the emissions less negative, or check their unit.");
    }
}
