package org.pigou.climate.emissions;

import org.pigou.climate.series.Series;
import org.pigou.parameter.Allowed;

/**
 * Where a species that is given takes over from the background.
 *
 * @param series E, as given
 * @param year j
 * @param background B_j, the background's emissions in that year
 */
record Join(Species species, Series series, int year, double background) {
    /** A main species further than this share from the background breaks with it. */
    private static final double MAX_BREAK = 0.2;

    /** The same for land use, in GtCO₂ a year: it may be near zero, where a share says nothing. */
    private static final double MAX_LAND_USE_BREAK = 2;

    /** No inventory is off by this factor, whereas kt taken for Mt is off by 1,000. */
    private static final double MAX_RATIO = 200;

    /** E_j, the emissions given for the year of joining. */
    double given() {
        return series.at(year);
    }

    /**
     * The emissions of a year from j on, corrected to meet the background as in AR6 (Kikstra et al. 2022).
     *
     * <pre>
     * land use:    E_y + (B_j − E_j) w
     * the others:  E_y (1 + (B_j / E_j − 1) w)
     * </pre>
     */
    double harmonised(int y) {
        if (species == Species.CO2_AFOLU) {
            return series.at(y) + (background - given()) * weight(y);
        }
        return hasRatio() ? series.at(y) * (1 + (background / given() - 1) * weight(y)) : series.at(y);
    }

    /** Whether {@link #harmonised} brings the series to the background in the year j. */
    boolean canMeet() {
        return weight(year) > 0 && (species == Species.CO2_AFOLU || hasRatio());
    }

    boolean isBreak() {
        double most = species == Species.CO2_AFOLU ? MAX_LAND_USE_BREAK : MAX_BREAK * Math.abs(background);
        return !species.isHalogen() && Math.abs(given() - background) > most;
    }

    boolean suggestsWrongUnit() {
        if (species == Species.CO2_AFOLU) {
            // Land use passes through zero, so only a value that is too large can tell.
            return Math.abs(given()) > MAX_RATIO * Math.max(MAX_LAND_USE_BREAK, Math.abs(background));
        }
        return !species.isHalogen() && hasRatio() && Math.max(given() / background, background / given()) > MAX_RATIO;
    }

    String comparison() {
        return species.title() + " is " + Allowed.rounded(given()) + " " + species.unit() + " in " + year
                + ", against the background's " + Allowed.rounded(background);
    }

    private boolean hasRatio() {
        return background > 0 && given() > 0;
    }

    /** w = max(0, Y − y) / (Y − j), the share of the correction that is left. For halogens it never fades. */
    private double weight(int y) {
        if (species.isHalogen()) {
            return 1;
        }
        int fadedBy = // Y
                switch (species) {
                    case CO2_AFOLU, OC, VOC, CO -> 2150;
                    default -> 2080;
                };
        return year >= fadedBy ? 0 : Math.max(0.0, fadedBy - y) / (fadedBy - year);
    }
}
