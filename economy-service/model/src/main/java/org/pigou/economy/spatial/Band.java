package org.pigou.economy.spatial;

import static org.pigou.economy.spatial.SpatialParameters.YEARS;

import java.util.List;
import java.util.stream.IntStream;
import org.pigou.climate.latitude.Legendre;

/**
 * A band of latitude, as it is in 2005.
 *
 * @param latitude its middle, in degrees, at which its damages are taken
 * @param population in millions
 * @param capital in trillions of US$
 * @param logScale ln(A L^α_L), the part of the production function (eq. 19) that productivity and labour make up
 */
record Band(int index, double latitude, double population, double capital, double logScale) {
    /** The bands, each with the productivity at which the same share of the world's capital and fuel gives its share of output. */
    static List<Band> calibrate(SpatialParameters parameters, BandClimate climate) {
        SpatialParameters.Bands table = parameters.bands();
        SpatialParameters.Production world = parameters.production();
        return IntStream.range(0, table.count())
                .mapToObj(i -> {
                    double latitude =
                            (table.bandEdges().get(i) + table.bandEdges().get(i + 1)) / 2;
                    double share = share(table.outputShares(), i);
                    double damageFactor = 1
                            - parameters
                                    .damage()
                                    .share(Legendre.sine(latitude), climate.response(i) * climate.initialLogCarbon());
                    double logScale = Math.log(share * world.initialOutput() / damageFactor)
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

    /** ln(A L^α_L) in period t. It grows at the rate a + n α_L (eq. 19). */
    double logScale(SpatialParameters.Production world, int t) {
        return logScale + (world.productivityGrowth() + world.labourShare() * world.populationGrowth()) * YEARS * t;
    }
}
