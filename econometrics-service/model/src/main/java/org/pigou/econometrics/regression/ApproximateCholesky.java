package org.pigou.econometrics.regression;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pigou.econometrics.data.Workspace;

/**
 * A preconditioner for the fixed effects' equations S: approximate Gaussian elimination (Kyng and Sachdeva 2016), in the
 * form of Gao, Kyng and Spielman (2023). No Java library offers it.
 *
 * <p>The block of S that belongs to one effect is the Laplacian of a graph, such as that of firms linked by movers.
 * Eliminating a vertex exactly would join all its neighbours, and fill the graph in. Here they are joined by a random
 * tree whose expectation is the same, so the graph only shrinks, whatever its shape and however its levels are numbered.
 */
final class ApproximateCholesky {
    /** Up to this many neighbours, joining them all makes no more edges than were removed. */
    private static final int EXACT_UP_TO = 3;

    private final Graph graph;

    /** What each vertex's diagonal has beyond the weight of its edges. */
    private final double[] surplus;

    /** Each vertex's scale of rounding error, with its shares of those that were eliminated into it. */
    private final double[] gathered;

    /** The seed is fixed, so results repeat. */
    private final SplittableRandom random = new SplittableRandom(2);

    private final Elimination factor;

    /** The offsets say where each block of S begins. Entries between blocks are left to conjugate gradients. */
    ApproximateCholesky(SymmetricMatrix matrix, int[] offsets, double[] scales, Workspace workspace) {
        int size = matrix.size();
        gathered = scales.clone();
        graph = new Graph(size);
        factor = new Elimination(size);
        surplus = IntStream.range(0, size).mapToDouble(matrix::diagonal).toArray();

        int[] blockStarts = new int[size];
        for (int block = 0; block + 1 < offsets.length; block++) {
            Arrays.fill(blockStarts, offsets[block], offsets[block + 1], offsets[block]);
        }
        // Varying slopes can make an entry positive. Leaving it out only makes the preconditioner less exact.
        matrix.forEachBelowDiagonal((row, column, value) -> {
            if (column >= blockStarts[row] && value < 0) {
                graph.connect(row, column, -value);
                surplus[row] += value;
                surplus[column] += value;
            }
        });
        Arrays.setAll(surplus, v -> surplus[v] > DenseCholesky.REDUNDANT * scales[v] ? surplus[v] : 0);
        factor.run(
                graph::degree,
                vertex -> {
                    eliminate(vertex);
                    return true;
                },
                workspace);
    }

    private void eliminate(int vertex) {
        Graph.Star star = graph.remove(vertex);
        int count = star.neighbours().length;
        double[] cumulative = star.weights().clone();
        for (int i = 1; i < count; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        double edgeWeight = count == 0 ? 0 : cumulative[count - 1];
        // The last level of each connected set is redundant. A large pivot holds its coefficient near 0.
        if (edgeWeight + surplus[vertex] <= DenseCholesky.REDUNDANT * gathered[vertex]) {
            surplus[vertex] = gathered[vertex];
        }
        double pivot = edgeWeight + surplus[vertex];
        factor.add(pivot, star.neighbours(), star.weights());

        for (int i = 0; i < count; i++) {
            int neighbour = star.neighbours()[i];
            double share = star.weights()[i] / pivot;
            surplus[neighbour] += share * surplus[vertex];
            gathered[neighbour] += share * gathered[vertex];
            if (count <= EXACT_UP_TO) {
                for (int j = i + 1; j < count; j++) {
                    graph.connect(neighbour, star.neighbours()[j], share * star.weights()[j]);
                }
            } else if (i + 1 < count) {
                // One edge stands for those to all the heavier neighbours, and goes to one drawn by its weight.
                double heavier = edgeWeight - cumulative[i];
                int found = Arrays.binarySearch(
                        cumulative, i + 1, count - 1, cumulative[i] + random.nextDouble() * heavier);
                graph.connect(neighbour, star.neighbours()[found < 0 ? -found - 1 : found], share * heavier);
            }
        }
    }

    double[] solve(double[] rightHandSide) {
        return factor.solve(rightHandSide);
    }
}
