package org.pigou.economy.spatial;

import static org.pigou.climate.latitude.HeatTransport.PREINDUSTRIAL_CARBON;
import static org.pigou.economy.spatial.SpatialParameters.YEARS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pigou.climate.carbon.OneBox;
import org.pigou.climate.latitude.HeatTransport;
import org.pigou.climate.latitude.Legendre;
import org.pigou.climate.latitude.ModalBalance;
import org.pigou.model.Monitor;

/**
 * The bands' temperatures. A band's warming is its climate response function (eqs. 97 to 99) times the lagged log carbon.
 * That is ln(M/M₀), where M is the carbon in the air and M₀ its pre-industrial stock, followed with the delay that the heat
 * capacity causes (as in eq. 69).
 */
final class BandClimate {
    /** A Legendre mode whose amplitude is below this, in °C, counts as unused. */
    private static final double NEGLIGIBLE = 1e-6;

    private final double[] preindustrial;
    private final double[] response;
    private final int modesInUse;
    private final OneBox carbonCycle;
    /** The carbon in the air above M₀ in 2005, in GtC. */
    private final double initialExcess;
    /** The share of its gap to ln(M/M₀) that the lagged log carbon closes in a decade. */
    private final double adjustmentShare;

    BandClimate(SpatialParameters parameters, HeatTransport transport, Monitor monitor) {
        ModalBalance balance = new ModalBalance(transport);
        double[] preindustrialModes = balance.settle(
                ModalBalance.profile(ModalBalance.PRESENT_MEAN, ModalBalance.PRESENT_CONTRAST, transport.modes()),
                balance.drivers(1),
                monitor);
        double[] modes = balance.response(preindustrialModes, parameters.polarForcing());
        preindustrial = bandMeans(preindustrialModes, parameters.bands().bandEdges());
        response = bandMeans(modes, parameters.bands().bandEdges());
        modesInUse = 1
                + IntStream.range(0, preindustrialModes.length)
                        .filter(k -> Math.abs(preindustrialModes[k]) + Math.abs(modes[k]) > NEGLIGIBLE)
                        .max()
                        .orElse(0);
        carbonCycle = new OneBox(
                parameters.carbon().airborneShare(), parameters.carbon().decayRate());
        initialExcess = parameters.carbon().initialCarbon() - PREINDUSTRIAL_CARBON;
        adjustmentShare = modes[0] > 0
                ? -Math.expm1(-YEARS * transport.forcingPerLog() / (modes[0] * transport.heatCapacity()))
                : 1;
    }

    private static double[] bandMeans(double[] modes, List<Double> edges) {
        return IntStream.range(1, edges.size())
                .mapToDouble(i -> Legendre.mean(x -> Legendre.value(modes, x), edges.get(i - 1), edges.get(i)))
                .toArray();
    }

    /** A band's warming in equilibrium, in °C for each unit of ln(M/M₀). */
    double response(int band) {
        return response[band];
    }

    /** A band's mean temperature, in °C. */
    double temperature(int band, double laggedLogCarbon) {
        return preindustrial[band] + response[band] * laggedLogCarbon;
    }

    int modesInUse() {
        return modesInUse;
    }

    /** ln(M/M₀) in 2005, with which the climate is taken to be in equilibrium. */
    double initialLogCarbon() {
        return Math.log1p(initialExcess / PREINDUSTRIAL_CARBON);
    }

    /** M at the start of each period, in GtC, from the fuel burnt in GtC a year (eq. 3). */
    double[] carbon(double[] fuel) {
        double[] carbon = new double[fuel.length];
        double excess = initialExcess;
        for (int t = 0; t < fuel.length; t++) {
            carbon[t] = PREINDUSTRIAL_CARBON + excess;
            excess = carbonCycle.after(YEARS, excess, fuel[t]);
        }
        return carbon;
    }

    /** The lagged ln(M/M₀) of each period, from the carbon in the air. */
    double[] laggedLogCarbon(double[] carbon) {
        double[] laggedLogCarbon = new double[carbon.length];
        Arrays.setAll(
                laggedLogCarbon,
                t -> t == 0
                        ? initialLogCarbon()
                        : laggedLogCarbon[t - 1]
                                + adjustmentShare
                                        * (Math.log(carbon[t] / PREINDUSTRIAL_CARBON) - laggedLogCarbon[t - 1]));
        return laggedLogCarbon;
    }

    /**
     * −βλ_M: the later loss of welfare from the fuel burnt in each period. The costates of temperature and of carbon run
     * backward from the horizon (eqs. 75 and 76).
     *
     * @param lossByLaggedLogCarbon each period's loss of welfare from one more unit of its lagged log carbon
     */
    double[] marginalDamageOfFuel(double[] lossByLaggedLogCarbon, double[] carbon) {
        double[] damage = new double[carbon.length];
        double laggedLogCarbonCostate = 0;
        double carbonCostate = 0;
        for (int t = carbon.length - 1; t > 0; t--) {
            laggedLogCarbonCostate = lossByLaggedLogCarbon[t] + (1 - adjustmentShare) * laggedLogCarbonCostate;
            carbonCostate =
                    laggedLogCarbonCostate * adjustmentShare / carbon[t] + carbonCycle.after(YEARS, carbonCostate, 0);
            damage[t - 1] = carbonCycle.after(YEARS, 0, carbonCostate);
        }
        return damage;
    }
}
