package org.pigou.economy.rice;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.pigou.economy.rice.RiceParameters.Policy;

/**
 * How each region's carbon tax τ is set, after Nordhaus and Yang (1996). The regions fall into blocs, and a bloc's tax is
 * the sum of its members' social costs of carbon. The optimal policy has one bloc. A coalition is a bloc, and so is each
 * region outside it. Under the baseline and the prescribed policy there is one bloc, which ignores damages.
 */
final class Taxation {
    static final Taxation NONE = new Taxation(Policy.BASELINE, List.of());

    final Policy policy;
    /** The members of the coalition; none under any other policy. */
    final List<Region> coalition;

    final int blocs;

    /** Each region's bloc, in the order of {@link Region}. */
    private final int[] blocOf = new int[World.REGIONS];

    private Taxation(Policy policy, List<Region> coalition) {
        this.policy = policy;
        this.coalition = coalition;
        int count = policy == Policy.COALITION && coalition.isEmpty() ? 0 : 1;
        if (policy == Policy.COALITION) {
            List<Region> regions = List.of(Region.values());
            for (int r = 0; r < blocOf.length; r++) {
                blocOf[r] = coalition.contains(regions.get(r)) ? 0 : count++;
            }
        }
        blocs = count;
    }

    static Taxation of(RiceParameters parameters) {
        return new Taxation(parameters.policy(), requireNonNullElse(parameters.coalition(), List.of()));
    }

    /** The coalition after this region has left it, or has joined it. */
    Taxation switching(Region switcher) {
        return new Taxation(
                policy,
                List.of(Region.values()).stream()
                        .filter(region -> coalition.contains(region) != (region == switcher))
                        .toList());
    }

    int blocOf(int region) {
        return blocOf[region];
    }

    boolean pricesDamages() {
        return policy == Policy.OPTIMAL || policy == Policy.COALITION;
    }

    /** Whether every region acts for itself, as it does in a coalition of one. */
    boolean isNash() {
        return blocs == World.REGIONS;
    }

    /** A bloc's tax in one decade, in US$/tC: the sum of its members' social costs. */
    double blocTax(int bloc, RegionalDecade[] decade) {
        double tax = 0;
        if (pricesDamages()) {
            for (int r = 0; r < decade.length; r++) {
                tax += blocOf[r] == bloc ? decade[r].socialCost : 0;
            }
        }
        return tax;
    }

    /** The part of a region's tax that the request gives, in US$/tC. */
    double prescribedTax(RegionalParameters region, int t) {
        return policy == Policy.PRESCRIBED ? region.prescribedTax(t) : 0;
    }
}
