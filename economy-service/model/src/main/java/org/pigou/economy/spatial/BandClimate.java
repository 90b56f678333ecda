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
 * The bands' temperatures: each one's pre-industrial mean, plus its climate response function (eqs. 97 to 99) times the
 * signal. The signal is ln(M/M₀), delayed by the heat capacity.
 */
final class BandClimate {
    /** °C. A mode with a smaller amplitude carries nothing. */
    private static final double NEGLIGIBLE = 1e-6;

    private final double[] preindustrial;
    private final double[] response;
    private final int modesInUse;
    private final OneBox box;
    private final double initialExcess;
    /** The share of the way to ln(M/M₀) that the signal goes in a decade. */
    private final double catchingUp;

    BandClimate(SpatialParameters parameters, HeatTransport transport, Monitor monitor) {
        ModalBalance balance = new ModalBalance(transport);
        double[] rest = balance.settle(
                ModalBalance.profile(ModalBalance.PRESENT_MEAN, ModalBalance.PRESENT_CONTRAST, transport.modes()),
                balance.drivers(1),
                monitor);
        double[] modes = balance.response(rest, parameters.polarForcing());
        preindustrial = bandMeans(rest, parameters.bands().bandEdges());
        response = bandMeans(modes, parameters.bands().bandEdges());
        modesInUse = 1
                + IntStream.range(0, rest.length)
                        .filter(k -> Math.abs(rest[k]) + Math.abs(modes[k]) > NEGLIGIBLE)
                        .max()
                        .orElse(0);
        box = new OneBox(
                parameters.carbon().airborneShare(), parameters.carbon().decayRate());
        initialExcess = parameters.carbon().initialCarbon() - PREINDUSTRIAL_CARBON;
        catchingUp = modes[0] > 0
                ? -Math.expm1(-YEARS * transport.forcingPerLog() / (modes[0] * transport.heatCapacity()))
                : 1;
    }

    private static double[] bandMeans(double[] modes, List<Double> edges) {
        return IntStream.range(1, edges.size())
                .mapToDouble(i -> Legendre.mean(x -> Legendre.value(modes, x), edges.get(i - 1), edges.get(i)))
                .toArray();
    }

    /** °C for each unit of the signal. */
    double response(int band) {
        return response[band];
    }

    /** °C. */
    double temperature(int band, double signal) {
        return preindustrial[band] + response[band] * signal;
    }

    int modesInUse() {
        return modesInUse;
    }

    double initialSignal() {
        return Math.log1p(initialExcess / PREINDUSTRIAL_CARBON);
    }

    /** M at the start of each period, in GtC, from the fuel burnt in GtC a year (eq. 7). */
    double[] carbon(double[] fuel) {
        double[] carbon = new double[fuel.length];
        double excess = initialExcess;
        for (int t = 0; t < fuel.length; t++) {
            carbon[t] = PREINDUSTRIAL_CARBON + excess;
            excess = box.after(YEARS, excess, fuel[t]);
        }
        return carbon;
    }

    double[] signal(double[] carbon) {
        double[] signal = new double[carbon.length];
        Arrays.setAll(
                signal,
                t -> t == 0
                        ? initialSignal()
                        : signal[t - 1] + catchingUp * (Math.log(carbon[t] / PREINDUSTRIAL_CARBON) - signal[t - 1]));
        return signal;
    }

    /** −βλ_M: the later harm from fuel burnt in each period, given the harm from each period's signal (eqs. 75 and 76). */
    double[] harmOfFuel(double[] harmOfSignal, double[] carbon) {
        double[] harm = new double[carbon.length];
        double signalCost = 0;
        double carbonCost = 0;
        for (int t = carbon.length - 1; t > 0; t--) {
            signalCost = harmOfSignal[t] + (1 - catchingUp) * signalCost;
            carbonCost = signalCost * catchingUp / carbon[t] + box.after(YEARS, carbonCost, 0);
            harm[t - 1] = box.after(YEARS, 0, carbonCost);
        }
        return harm;
    }
}
