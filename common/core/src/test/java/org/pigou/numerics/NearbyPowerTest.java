package org.pigou.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NearbyPowerTest {
    @Test
    void agreesWithPowToRoundingAlongAWalkOfSmallAndLargeSteps() {
        SplittableRandom random = new SplittableRandom(1);
        for (double exponent : new double[] {-20, -0.45, 0, 0.3, 1, 1.6, 20}) {
            NearbyPower power = new NearbyPower(exponent);
            double base = 3;
            for (int step = 0; step < 5000; step++) {
                base *= 1 + random.nextGaussian() * Math.pow(10, random.nextDouble(-9, -2));
                double exact = Math.pow(base, exponent);
                assertThat(power.of(base)).isCloseTo(exact, within(3 * Math.ulp(exact)));
            }
        }
    }

    @Test
    void zeroNegativeAndNonFiniteBasesAgreeWithPow() {
        NearbyPower power = new NearbyPower(1.6);
        for (double base : new double[] {0, 0, 1e-300, -1e-7, -1e-7, Double.NaN, Double.POSITIVE_INFINITY, 2}) {
            assertThat((Object) power.of(base)).isEqualTo(Math.pow(base, 1.6));
        }
    }
}
