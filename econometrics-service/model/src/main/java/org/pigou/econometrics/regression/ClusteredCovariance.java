package org.pigou.econometrics.regression;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pigou.econometrics.data.Levels;
import org.pigou.model.ModelException;

/**
 * Cluster-robust covariance, one way or two (Cameron, Gelbach and Miller 2011).
 *
 * <pre>
 * V = B M B · G/(G − 1) · (n − 1)/(n − K′)
 * M = Σ_g S_g S_g′        one way: S_g sums the scores of cluster g
 * M = M_a + M_b − M_ab    two ways: the last clusters by each pair of a and b
 * </pre>
 *
 * <p>G is the number of clusters, or the smaller of the two numbers, and t has G − 1 degrees of freedom. K′ counts the
 * parameters, less the fixed effects that are nested in the clusters. {@link Sandwich} defines B and the scores.
 */
final class ClusteredCovariance {
    private ClusteredCovariance() {}

    /** Takes one or two cluster variables, and K′ as k. */
    static Covariance of(Fit fit, List<Levels> clusters, int k) {
        int clusterCount = clusters.stream().mapToInt(Levels::count).min().orElseThrow();
        if (clusterCount == 1) {
            throw ModelException.invalid(
                    "cluster", "In cluster: the sample has only one cluster. Choose a column with more values.");
        }
        boolean twoWay = clusters.size() == 2;
        Levels pairs = clusters.stream().reduce(Levels::cross).orElseThrow();
        double[][] meat = Sandwich.meat(
                fit,
                scores -> {
                    double[] sums = clusterSums(clusters.get(0), scores);
                    if (twoWay) {
                        Vectors.add(sums, 1, clusterSums(clusters.get(1), scores));
                        Vectors.add(sums, -1, clusterSums(pairs, scores));
                    }
                    return sums;
                },
                fit.smallSampleCorrection(k, clusterCount));
        double[][] matrix = Sandwich.covariance(fit, meat);
        boolean repair = twoWay && EigenvalueRepair.isNeeded(matrix, fit.qr);
        // The meat's eigenvalues have the signs of V's, and show them even where a regressor lies far from 0.
        boolean indefinite = repair || (twoWay && EigenvalueRepair.isIndefinite(meat));
        return new Covariance(
                repair ? EigenvalueRepair.of(matrix) : matrix,
                k,
                fit.degreesOfFreedom(clusterCount - 1),
                /* rank= */ clusterCount - 1,
                /* clusters= */ OptionalInt.of(clusterCount),
                /* lag= */ OptionalInt.empty(),
                /* unrepaired= */ indefinite ? Optional.of(matrix) : Optional.empty());
    }

    /** For each row, the sum of the scores in its cluster. */
    private static double[] clusterSums(Levels clusters, double[] scores) {
        return clusters.spread(clusters.sums(scores));
    }
}
