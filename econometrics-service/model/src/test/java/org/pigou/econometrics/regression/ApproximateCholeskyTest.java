package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.Monitor;

class ApproximateCholeskyTest {
    /** Jacobi's preconditioner would need several times as many iterations as the grid has vertices along a side. */
    @ParameterizedTest
    @ValueSource(ints = {30, 200})
    void theIterationsOnAGridHardlyGrowWithItsSize(int side) {
        int size = side * side;
        int[] names = MathArrays.natural(size);
        MathArrays.shuffle(names, new MersenneTwister(1));
        SymmetricMatrix laplacian = new SymmetricMatrix(size, size);
        for (int vertex = 0; vertex < size; vertex++) {
            for (int step : new int[] {1, side}) {
                int other = names[(vertex + step) % size];
                laplacian.add(names[vertex], other, -1);
                laplacian.add(names[vertex], names[vertex], 1);
                laplacian.add(other, other, 1);
            }
        }
        Workspace workspace = new Workspace(Monitor.NONE);
        double[] b = laplacian.times(new Random(1).doubles(size).toArray());
        AtomicInteger iterations = new AtomicInteger();
        double[] solution = new ConjugateGradients(
                        x -> {
                            iterations.incrementAndGet();
                            return laplacian.times(x);
                        },
                        new ApproximateCholesky(laplacian, new int[] {0, size}, Vectors.filled(size, 4), workspace)
                                ::solve,
                        /* tolerance= */ 1e-19 * size,
                        workspace)
                .solve(b, (iteration, share) -> false)
                .orElseThrow();

        assertThat(laplacian.times(solution)).containsExactly(b, within(1e-7));
        assertThat(iterations.get()).isLessThan(60);
    }
}
