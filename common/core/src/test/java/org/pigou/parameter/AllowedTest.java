package org.pigou.parameter;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class AllowedTest {
    @Test
    void roundingKeepsSixDigitsOfTheNumberAsWritten() {
        Random random = new Random(1);
        DoubleStream.concat(
                        DoubleStream.of(
                                0, 1e-6, 0.1234565, -2.000005, 999_999.7, 1_234_567, Math.nextDown(0.001), 1e15),
                        random.doubles(2000, -9, 17).map(power -> random.nextGaussian() * Math.pow(10, power)))
                .forEach(number -> assertThat(Allowed.rounded(number))
                        .isEqualTo(Allowed.quote(BigDecimal.valueOf(number).round(new MathContext(6)))));
    }
}
