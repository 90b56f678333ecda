package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.econometrics.Data;
import org.pigou.model.ModelException;

/** Runs regressions in a Java process of their own, whose heap is too small. */
class MemoryNeedTest {
    private static final Pattern NEED = Pattern.compile("at least ([\\d,]+) MB");

    @ParameterizedTest
    @CsvSource({"y ~ i(g) + poly(x; 3) | unit[x] + g, gaussian", "y ~ i(g; x) | unit, poisson"})
    void theHeapThatARefusalNamesIsEnoughAndNotFarMore(String formula, String family) throws Exception {
        Matcher refusal = NEED.matcher(run(32, formula, family));
        assertThat(refusal.find()).isTrue();
        int need = Integer.parseInt(refusal.group(1));

        assertThat(run(need, formula, family)).isEqualTo("fitted");
        assertThat(run(need * 4 / 5, formula, family)).contains("at least " + need + " MB");
    }

    private static String run(int megabytes, String formula, String family) throws IOException {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + megabytes + "m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        MemoryNeedTest.class.getName(),
                        formula.replace(';', ','),
                        family)
                .redirectErrorStream(true)
                .start();
        return new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }

    public static void main(String[] arguments) {
        Random random = new Random(1);
        Data data = new Data(200_000)
                .with("unit", i -> Math.floorDiv(i, 10))
                .with("g", i -> random.nextInt(20))
                .with("x", i -> random.nextGaussian())
                .with("y", i -> random.nextDouble());
        try {
            data.regress(arguments[0], "family", arguments[1], "fitted", true);
            System.out.println("fitted");
        } catch (ModelException refusal) {
            System.out.println(refusal.getMessage());
        }
    }
}
