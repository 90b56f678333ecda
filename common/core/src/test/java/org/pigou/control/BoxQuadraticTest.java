package org.pigou.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BoxQuadraticTest {

    @Property(seed = "1", tries = 300)
    void theSolutionMeetsTheKuhnTuckerConditions(@ForAll Random random) {
        int size = 1 + random.nextInt(6);
        BoxQuadratic problem = new BoxQuadratic(size);
        for (int k = 0; k < size; k++) {
            double[] factor =
                    DoubleStream.generate(random::nextGaussian).limit(size).toArray();
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    problem.hessian[i][j] += factor[i] * factor[j] + (i == j ? 0.01 : 0);
                }
            }
            problem.gradient[k] = 3 * random.nextGaussian();
            problem.lower[k] = Math.min(0, random.nextGaussian() - 0.5);
            problem.upper[k] = Math.max(0, random.nextGaussian() + 0.5);
        }
        double[] step = new double[size];

        assertThat(problem.solve(step)).isTrue();

        for (int i = 0; i < size; i++) {
            assertThat(Math.max(problem.lower[i], Math.min(problem.upper[i], step[i] + problem.gradientAt(step, i))))
                    .isCloseTo(step[i], within(1e-10));
        }
    }
}
