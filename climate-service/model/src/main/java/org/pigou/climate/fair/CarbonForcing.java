package org.pigou.climate.fair;

import java.util.function.DoubleUnaryOperator;
import org.pigou.climate.forcing.LogarithmicForcing;
import org.pigou.numerics.QuickMath;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Parameter;

/** FaIR's forcing from CO₂. */
public record CarbonForcing(
        @Parameter(symbol = "f", meaning = "Formula from concentration to forcing")
        Formula forcingFormula,

        @Parameter(
                symbol = "s",
                above = 0,
                max = 10,
                meaning = "Scale on that forcing, for the atmosphere's rapid adjustments")
        double forcingScale) {

    public static final CarbonForcing DEFAULT = new CarbonForcing(Formula.MEINSHAUSEN_2020, 1.05);

    /** Each is named for its paper, and gives W/m², up to a constant, from ppm. */
    public enum Formula implements Choice {
        MEINSHAUSEN_2020,
        MYHRE_1998,
        LEACH_2021;

        double at(double concentration) {
            return switch (this) {
                case MEINSHAUSEN_2020 -> meinshausen(concentration);
                case MYHRE_1998 -> LogarithmicForcing.MYHRE * QuickMath.log(concentration);
                case LEACH_2021 -> 4.57 * QuickMath.log(concentration) + 0.086 * Math.sqrt(concentration);
            };
        }

        /** With N₂O, whose bands overlap those of CO₂, held at 270.1 ppb. */
        private static double meinshausen(double concentration) {
            double reference = 277.15;
            double quadratic = -2.4785e-7;
            double linear = 7.5906e-4;
            double rise = Math.max(0, Math.min(-linear / (2 * quadratic), concentration - reference));
            return (5.2488 + linear * rise + quadratic * rise * rise - 2.1492e-3 * Math.sqrt(270.1))
                    * QuickMath.log(concentration / reference);
        }
    }

    /** W/m² as a function of ppm, from this pre-industrial concentration. */
    public DoubleUnaryOperator above(double preindustrial) {
        double base = forcingFormula.at(preindustrial);
        return concentration -> forcingScale * (forcingFormula.at(concentration) - base);
    }
}
