package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.econometrics.Data.assertNear;
import static org.pigou.econometrics.Data.errors;
import static org.pigou.econometrics.regression.TextbookRegression.N;
import static org.pigou.econometrics.regression.TextbookRegression.TIMES;
import static org.pigou.econometrics.regression.TextbookRegression.UNITS;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.pigou.econometrics.Data;
import org.pigou.model.Result;

/** Conley's errors against their definition, summed over all pairs of rows. */
class ConleyTest {
    /** The units lie on both sides of the date line, and their longitudes follow both conventions. */
    private static Data panel(long seed) {
        Random random = new Random(seed);
        double[] latitudes = random.doubles(UNITS, 55, 65).toArray();
        double[] longitudes = random.doubles(UNITS, 172, 188).toArray();
        return TextbookRegression.panel(seed)
                .with("lat", i -> latitudes[i / TIMES])
                .with(
                        "lon",
                        i -> longitudes[i / TIMES] - (longitudes[i / TIMES] > 180 && i / TIMES % 2 == 0 ? 360 : 0));
    }

    private static Result regress(Data data, Map<String, ?> more) {
        Map<String, Object> conley = new HashMap<>(Map.of("latitude", "lat", "longitude", "lon", "cutoff", 400));
        conley.putAll(more);
        return data.regress(
                "y ~ x | unit + time",
                "weights",
                "w",
                "vcov",
                "conley",
                "conley",
                conley,
                "panel",
                TextbookRegression.PANEL);
    }

    private static double kilometres(Data data, String distance, int i, int j) {
        double one = Math.toRadians(data.get("lat")[i]);
        double other = Math.toRadians(data.get("lat")[j]);
        double east = Math.toRadians(Math.IEEEremainder(data.get("lon")[i] - data.get("lon")[j], 360));
        return distance.equals("triangular")
                ? 111 * Math.toDegrees(Math.hypot(one - other, east * Math.cos((one + other) / 2)))
                : 2
                        * 6376
                        * Math.asin(Math.sqrt(Math.pow(Math.sin((one - other) / 2), 2)
                                + Math.cos(one) * Math.cos(other) * Math.pow(Math.sin(east / 2), 2)));
    }

    @Property(tries = 30, seed = "1")
    void theVarianceIsTheSumOverAllPairs(
            @ForAll long seed, @ForAll boolean spherical, @ForAll boolean bartlett, @ForAll boolean lagged) {
        Data data = panel(seed);
        String distance = spherical ? "spherical" : "triangular";
        RealMatrix x = TextbookRegression.design(data, "x");
        RealMatrix leastSquares = TextbookRegression.leastSquaresMatrix(x, data.get("w"));
        double expected = TextbookRegression.sandwichError(
                leastSquares.getRow(0),
                TextbookRegression.residuals(x, leastSquares, data.get("y")),
                (i, j) -> {
                    if (lagged && i % TIMES != j % TIMES) {
                        return TextbookRegression.sameUnit(i, j) * TextbookRegression.bartlett(i, j);
                    }
                    double share = kilometres(data, distance, i, j) / 400;
                    return share > 1 ? 0 : bartlett ? 1 - share : 1;
                },
                (double) N / (N - x.getColumnDimension()));
        Map<String, Object> conley =
                new HashMap<>(Map.of("distance", distance, "kernel", bartlett ? "bartlett" : "uniform"));
        if (lagged) {
            conley.put("lag", 2);
        }
        double error = errors(regress(data, conley))[0];

        if (Double.isNaN(expected)) {
            assertThat(error).isNaN();
        } else {
            assertNear(new double[] {error}, new double[] {expected}, 1e-9);
        }
    }

    /** Three places in a row, of which the outer two are no neighbours, with residuals 1, −2 and 1: the meat is −2. */
    @Test
    void aNegativeVarianceIsRepairedAndWarnedOf() {
        Result result = Data.csv("y,lat,lon\n1,0,179\n-2,0,180\n1,0,-179")
                .regress(
                        "y ~ 1",
                        "vcov",
                        "conley",
                        "conley",
                        Map.of("latitude", "lat", "longitude", "lon", "cutoff", 111));

        assertThat(errors(result)[0]).isNaN();
        assertThat(result.table("covariance").numbers("value")[0]).isBetween(0.0, 1e-15);
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("Conley variance was not positive definite"));
    }

    @Test
    void aCutoffThatJoinsNoPlacesIsWarnedOf() {
        assertThat(regress(panel(1), Map.of("cutoff", 0.5)).warnings())
                .anyMatch(warning -> warning.contains("No two places"));
    }

    @Test
    void aMissingCoordinateDropsItsRow() {
        Data data = panel(1);
        data.get("lon")[3] = Double.NaN;

        assertThat(regress(data, Map.of()).number("droppedMissing")).isEqualTo(1);
    }

    @Test
    void badSettingsAreRefusedByName() {
        Data data = panel(1).with("far", i -> 400);
        Map<String, Object> lagged = Map.of("latitude", "lat", "longitude", "lon", "cutoff", 400, "lag", 1);

        assertThatThrownBy(() -> regress(data, Map.of("latitude", "lon", "longitude", "lat")))
                .hasMessageContainingAll("latitude", "90", "swapped");
        assertThatThrownBy(() -> regress(data, Map.of("longitude", "far"))).hasMessageContainingAll("longitude", "360");
        assertThatThrownBy(() -> regress(data, Map.of("cutoff", 0)))
                .hasMessageContaining("cutoff must be a number above 0");
        assertThatThrownBy(() -> data.regress("y ~ x", "vcov", "conley")).hasMessageContaining("needs conley");
        assertThatThrownBy(() -> data.regress("y ~ x", "conley", lagged)).hasMessageContaining("set vcov to");
        assertThatThrownBy(() -> data.regress("y ~ x", "vcov", "conley", "conley", lagged))
                .hasMessageContaining("conley.lag needs panel");
    }
}
