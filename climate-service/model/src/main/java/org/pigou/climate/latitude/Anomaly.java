package org.pigou.climate.latitude;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.parameter.Parameter;

/**
 * What warming is measured from: T⁺(x) = T(x) − T(x at benchmarkRatio) + priorWarming(zone of x). Source: Brock, Engström
 * and Xepapadeas (2012), footnote 26.
 */
public record Anomaly(
        @Parameter(min = 1e-6, max = 1e6, meaning = "M/M₀ of the equilibrium from which warming is measured")
        double benchmarkRatio,

        @Parameter(
                unit = "°C",
                min = -10,
                max = 10,
                minItems = 4,
                maxItems = 4,
                meaning =
                        "Warming before that benchmark, at 0–24°, 24–44°, 44–64° and 64–90° of latitude, north or south")
        List<Double> priorWarming) {

    static final Anomaly SINCE_PREINDUSTRIAL = new Anomaly(/* benchmarkRatio= */ 1, List.of(0.0, 0.0, 0.0, 0.0));

    /** The latitudes between the zones, in degrees, as in NASA's zonal means. */
    private static final List<Double> ZONE_EDGES = List.of(24.0, 44.0, 64.0);

    /** The prior warming at x, the sine of latitude. An edge belongs to the zone on its poleward side. */
    double priorWarmingAt(double x) {
        int zone = 0;
        while (zone < ZONE_EDGES.size() && Math.abs(x) >= Legendre.sine(ZONE_EDGES.get(zone))) {
            zone++;
        }
        return priorWarming.get(zone);
    }

    boolean hasPriorWarming() {
        return priorWarming.stream().anyMatch(warming -> warming != 0);
    }

    /** The latitudes at which the prior warming jumps. */
    List<Double> jumps() {
        return IntStream.range(0, ZONE_EDGES.size())
                .filter(edge -> !priorWarming.get(edge).equals(priorWarming.get(edge + 1)))
                .mapToObj(ZONE_EDGES::get)
                .flatMap(latitude -> Stream.of(-latitude, latitude))
                .toList();
    }
}
