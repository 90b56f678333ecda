package org.pigou.economy.spatial;

import static org.pigou.economy.spatial.SpatialParameters.YEARS;

import java.util.List;
import java.util.stream.IntStream;
import org.pigou.climate.latitude.Legendre;

/**
 * A band of latitude. Its damages are those at its middle.
 *
 * @param logScale ln(A L^(1−α−ν)) in 2005
 */
record Band(int index, double latitude, double population, double capital, double logScale) {
    /** With productivity such that each makes its share of the initial output from the same share of capital and fuel. */
    static List<Band> calibrate(SpatialParameters parameters, BandClimate climate) {
        SpatialParameters.Bands table = parameters.bands();
        SpatialParameters.Production world = parameters.production();
        return IntStream.range(0, table.count())
                .mapToObj(i -> {
                    double latitude =
                            (table.bandEdges().get(i) + table.bandEdges().get(i + 1)) / 2;
                    double share = share(table.outputShares(), i);
                    double kept = 1
                            - parameters
                                    .damage()
                                    .share(Legendre.sine(latitude), climate.response(i) * climate.initialSignal());
                    double logScale = Math.log(share * world.initialOutput() / kept)
                            - world.capitalShare() * Math.log(share * world.initialCapital())
                            - world.energyShare() * Math.log(share * world.initialFuelUse());
                    return new Band(
                            i,
                            latitude,
                            share(table.populationShares(), i) * world.initialPopulation(),
                            share * world.initialCapital(),
                            logScale);
                })
                .toList();
    }

    private static double share(List<Double> shares, int index) {
        return shares.get(index)
                / shares.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** ln(A L^(1−α−ν)) in period t. */
    double logScale(SpatialParameters.Production world, int t) {
        return logScale + (world.productivityGrowth() + world.labourShare() * world.populationGrowth()) * YEARS * t;
    }
}
