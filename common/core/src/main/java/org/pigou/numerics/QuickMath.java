package org.pigou.numerics;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * exp and ln for the inner loops of ensembles, by a table and a short series. They give up the last
 * bit, and in return are small enough for the compiler to inline.
 */
public final class QuickMath {
    private static final int BITS = 7;
    private static final int STEPS = 1 << BITS;
    private static final int MANTISSA = 52;
    private static final int BIAS = 1023;

    // ln 2 in two parts, the first short enough for its multiples to be exact.
    private static final double LN_2 = 0x1.62e42fep-1;
    private static final double LN_2_REST = 0x1.f473de6af278fp-30;

    /** Adding this rounds to a whole number, which the sum's low bits then hold. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double[] POWERS_OF_TWO = table(share -> StrictMath.pow(2, share));
    private static final double[] LOGARITHMS = table(StrictMath::log1p);
    private static final double[] RECIPROCALS = table(share -> 1 / (1 + share));

    private QuickMath() {}

    /** Within two units in the last place. */
    public static double exp(double x) {
        if (!(Math.abs(x) < 700)) {
            return Math.exp(x);
        }
        double rounded = x * (STEPS / (LN_2 + LN_2_REST)) + ROUNDER;
        int steps = (int) Double.doubleToRawLongBits(rounded);
        double whole = rounded - ROUNDER;
        double r = x - whole * (LN_2 / STEPS) - whole * (LN_2_REST / STEPS);
        double r2 = r * r;
        double near = POWERS_OF_TWO[steps & (STEPS - 1)]
                * Double.longBitsToDouble((long) (BIAS + (steps >> BITS)) << MANTISSA);
        return near + near * (r + r2 * (0.5 + r * (1.0 / 6)) + r2 * r2 * (1.0 / 24 + r * (1.0 / 120)));
    }

    /** exp(x) − 1, within 1e-14 of itself however small x is. */
    public static double expm1(double x) {
        if (!(Math.abs(x) < 1.0 / 16)) {
            return exp(x) - 1;
        }
        double x2 = x * x;
        double x4 = x2 * x2;
        return x
                + x2
                        * (0.5
                                + x * (1.0 / 6)
                                + x2 * (1.0 / 24 + x * (1.0 / 120))
                                + x4 * (1.0 / 720 + x * (1.0 / 5040) + x2 * (1.0 / 40_320 + x * (1.0 / 362_880))));
    }

    /** Within two units in the last place of 1 or of itself, whichever is larger. */
    public static double log(double x) {
        if (!(x > 1e-300 && x < 1e300)) {
            return Math.log(x);
        }
        long bits = Double.doubleToRawLongBits(x);
        int steps = (int) ((bits + (1L << (MANTISSA - BITS - 1))) >> (MANTISSA - BITS));
        int twos = (steps >> BITS) - BIAS;
        int step = steps & (STEPS - 1);
        double scaled = Double.longBitsToDouble(bits - ((long) twos << MANTISSA));
        double near = Double.longBitsToDouble((long) (BIAS * STEPS + step) << (MANTISSA - BITS));
        double r = (scaled - near) * RECIPROCALS[step];
        double r2 = r * r;
        return twos * (LN_2 + LN_2_REST)
                + LOGARITHMS[step]
                + (r + r2 * (r * (1.0 / 3) - 0.5) + r2 * r2 * (r * 0.2 - 0.25 - r2 * (1.0 / 6)));
    }

    /** Of a positive base. A cube, as in RICE's cost of extraction, needs no logarithm. */
    public static double pow(double base, double exponent) {
        return exponent == 3 ? base * base * base : exp(exponent * log(base));
    }

    private static double[] table(DoubleUnaryOperator entry) {
        return IntStream.range(0, STEPS)
                .mapToDouble(step -> entry.applyAsDouble((double) step / STEPS))
                .toArray();
    }
}
