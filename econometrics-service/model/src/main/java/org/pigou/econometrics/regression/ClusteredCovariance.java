package org.pigou.econometrics.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.pigou.econometrics.data.Levels;
import org.pigou.model.ModelException;

/**
 * Cluster-robust covariance, in one to three ways (Cameron, Gelbach and Miller 2011).
 *
 * <pre>
 * V = B M B · G/(G − 1) · (n − 1)/(n − K′)
 * M = Σ_g S_g S_g′        one way: S_g sums the scores of cluster g
 * M = M_a + M_b − M_ab    two ways: the last clusters by each pair of a and b
 * M = M_a + M_b + M_c − M_ab − M_ac − M_bc + M_abc
 * </pre>
 *
 * <p>G is the number of clusters, or the least of their numbers, and t has G − 1 degrees of freedom. K′ counts the
 * parameters, less the fixed effects that are nested in the clusters. {@link Sandwich} defines B and the scores.
 */
final class ClusteredCovariance {
    /** One term of M: the clusters of one variable or of a combination, and the sign with which it enters. */
    private record Way(Levels clusters, int sign) {}

    private ClusteredCovariance() {}

    /** Takes the cluster variables, and K′ as k. */
    static Covariance of(Fit fit, List<Levels> clusters, int k) {
        int clusterCount = clusters.stream().mapToInt(Levels::count).min().orElseThrow();
        if (clusterCount == 1) {
            throw ModelException.invalid(
                    "cluster", "In cluster: the sample has only one cluster. Choose a column with more values.");
        }
        List<Way> ways = new ArrayList<>();
        for (Levels variable : clusters) {
            List.copyOf(ways).forEach(way -> ways.add(new Way(way.clusters.cross(variable), -way.sign)));
            ways.add(new Way(variable, 1));
        }
        double[][] meat = Sandwich.meat(
                fit,
                scores -> {
                    double[] sums = new double[scores.length];
                    ways.forEach(way -> Vectors.add(sums, way.sign, clusterSums(way.clusters, scores)));
                    return sums;
                },
                fit.smallSampleCorrection(k, clusterCount));
        Covariance covariance = new Covariance(
                Sandwich.covariance(fit, meat),
                k,
                fit.degreesOfFreedom(clusterCount - 1),
                /* rank= */ clusterCount - 1,
                /* clusters= */ OptionalInt.of(clusterCount),
                /* lag= */ OptionalInt.empty());
        return clusters.size() == 1 ? covariance : EigenvalueRepair.ifNeeded(covariance, meat, fit.qr);
    }

    /** For each row, the sum of the scores in its cluster. */
    private static double[] clusterSums(Levels clusters, double[] scores) {
        return clusters.spread(clusters.sums(scores));
    }
}
