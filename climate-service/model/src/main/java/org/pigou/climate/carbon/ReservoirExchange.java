package org.pigou.climate.carbon;

/**
 * One period's exchange of carbon among three reservoirs, each coefficient a share of the reservoir that the carbon
 * leaves. Source: DICE, equations MMAT, MMU and MML, where the four coefficients are b12, b21, b23 and b32.
 */
public record ReservoirExchange(double airToUpper, double upperToAir, double upperToDeep, double deepToUpper) {
    // Places in an array of stocks.
    public static final int AIR = 0;
    public static final int UPPER = 1;
    public static final int DEEP = 2;

    /** The stocks a period later, in GtC, before emissions. */
    public void advance(double[] stocks, double[] next) {
        double sink = airToUpper * stocks[AIR] - upperToAir * stocks[UPPER];
        double mixing = upperToDeep * stocks[UPPER] - deepToUpper * stocks[DEEP];
        next[AIR] = stocks[AIR] - sink;
        next[UPPER] = stocks[UPPER] + sink - mixing;
        next[DEEP] = stocks[DEEP] + mixing;
    }

    /** {@link #advance} in reverse: fills in the costates of the three stocks, from their costates a period later. */
    public void pullBack(double nextAir, double nextUpper, double nextDeep, double[] costate) {
        double sink = nextUpper - nextAir;
        double mixing = nextDeep - nextUpper;
        costate[AIR] = nextAir + airToUpper * sink;
        costate[UPPER] = nextUpper - upperToAir * sink + upperToDeep * mixing;
        costate[DEEP] = nextDeep - deepToUpper * mixing;
    }
}
