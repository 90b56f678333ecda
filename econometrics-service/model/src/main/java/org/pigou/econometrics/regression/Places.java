package org.pigou.econometrics.regression;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Points on the globe, and the distances between them as fixest measures them, in km.
 *
 * <pre>
 * triangular  d = 111 √(Δφ² + (Δλ cos φ̄)²)
 * spherical   d = 2R asin √(sin²(Δφ/2) + cos φ₁ cos φ₂ sin²(Δλ/2))
 * </pre>
 *
 * <p>φ is the latitude and λ the longitude, in degrees. Δ is the difference of two points, the short way round, and φ̄
 * their mean latitude.
 */
final class Places {
    private static final double KILOMETRES_PER_DEGREE = 111;

    /** The Earth's radius R in km, as fixest has it. */
    private static final double RADIUS = 6376;

    /** Widens a bound, so that rounding cannot lose a pair that lies exactly at the cutoff. */
    private static final double MARGIN = 1 + 1e-9;

    /** Angles in degrees, with the sine and cosine of their halves, which spare a trigonometric call for each pair. */
    private record Angles(double[] degrees, double[] sinHalf, double[] cosHalf) {
        Angles(double[] degrees) {
            this(
                    degrees,
                    Arrays.stream(degrees)
                            .map(angle -> Math.sin(Math.toRadians(angle / 2)))
                            .toArray(),
                    Arrays.stream(degrees)
                            .map(angle -> Math.cos(Math.toRadians(angle / 2)))
                            .toArray());
        }

        double cosOfMean(int i, int j) {
            return cosHalf[i] * cosHalf[j] - sinHalf[i] * sinHalf[j];
        }

        double haversineOfDifference(int i, int j) {
            double sine = sinHalf[i] * cosHalf[j] - cosHalf[i] * sinHalf[j];
            return sine * sine;
        }
    }

    private final Angles latitudes;
    private final Angles longitudes;
    private final boolean spherical;

    /** The cutoff in degrees of latitude. */
    private final double reach;

    /** The cutoff as the haversine of its angle. */
    private final double mostHaversine;

    Places(double[] latitudes, double[] longitudes, Conley settings) {
        this.latitudes = new Angles(latitudes);
        this.longitudes = new Angles(longitudes);
        spherical = settings.distance() == Conley.Distance.SPHERICAL;
        double angle = settings.cutoff() / RADIUS;
        reach = MARGIN * (spherical ? Math.toDegrees(angle) : settings.cutoff() / KILOMETRES_PER_DEGREE);
        mostHaversine = MARGIN * Math.pow(Math.sin(Math.min(angle, Math.PI) / 2), 2);
    }

    /** Whether j lies so far north of i that it is beyond the cutoff at any longitude. */
    boolean isTooFarNorth(int i, int j) {
        return latitudes.degrees[j] - latitudes.degrees[i] > reach;
    }

    /** The distance. One that is plainly beyond the cutoff may be given as infinite. */
    double kilometres(int i, int j) {
        if (spherical) {
            double haversine = latitudes.haversineOfDifference(i, j)
                    + latitudes.cosOfMean(i, i) * latitudes.cosOfMean(j, j) * longitudes.haversineOfDifference(i, j);
            return haversine > mostHaversine
                    ? Double.POSITIVE_INFINITY
                    : 2 * RADIUS * FastMath.asin(Math.sqrt(Math.max(0, Math.min(1, haversine))));
        }
        double north = latitudes.degrees[j] - latitudes.degrees[i];
        double around = Math.abs(longitudes.degrees[j] - longitudes.degrees[i]);
        double east = (around > 180 ? around - 360 : around) * latitudes.cosOfMean(i, j);
        return KILOMETRES_PER_DEGREE * Math.sqrt(north * north + east * east);
    }
}
