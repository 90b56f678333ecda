package org.pigou.climate.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.numerics.Ode;

class EnergyBalanceTest {
    private final EnergyBalance model = new EnergyBalance();

    /** Greiner prints 288.4 K and 3.3 K. */
    @Test
    void matchesThePaper() {
        Result result = model.run(Map.of("concentrationRatio", 2));

        assertThat(result.number("preindustrialTemperature")).isCloseTo(288.4, within(0.005));
        assertThat(result.number("warming")).isCloseTo(3.3, within(0.05));
    }

    @Property(seed = "1", tries = 100)
    void theClosedFormAgreesWithAnIntegrator(@ForAll Random random) {
        EnergyBalance.Step step = model.resolve(Map.of(
                "heatCapacity",
                Math.exp(8 * random.nextDouble() - 3),
                "initialTemperature",
                1 + 600 * random.nextDouble(),
                "concentrationRatio",
                Math.exp(4 * random.nextGaussian() % 6),
                "years",
                5));
        RadiationBalance balance = step.balance();

        double[] integrated = Ode.solve(
                (time, state, rates) -> rates[0] = balance.imbalance(state[0], step.forcing()) / balance.heatCapacity(),
                new double[] {step.initialTemperature()},
                0,
                5);

        assertThat(model.run(step, Monitor.NONE).table("path").numbers("temperature")[5])
                .isCloseTo(integrated[0], within(1e-6));
    }

    @Test
    void aTinyHeatCapacityJumpsToTheEquilibrium() {
        Result result = model.run(Map.of("concentrationRatio", 2, "heatCapacity", 1e-300));

        assertThat(result.table("path").numbers("temperature")[1]).isEqualTo(result.number("equilibriumTemperature"));
    }

    @Test
    void withoutHeatingThereIsNoEquilibrium() {
        assertThatThrownBy(() -> model.run(Map.of("concentrationRatio", 1e-9))).hasMessageContaining("no equilibrium");
    }
}
