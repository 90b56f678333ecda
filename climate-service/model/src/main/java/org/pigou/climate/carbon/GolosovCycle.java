package org.pigou.climate.carbon;

import org.pigou.parameter.NoEffect;

/**
 * Of a tonne emitted, a share stays for ever, a share of the rest leaves at once, and what remains decays by the
 * decade. Source: Golosov, Hassler, Krusell and Tsyvinski, as in von Below (2011), eq. 2.14.
 */
public record GolosovCycle(double permanentShare, double retainedShare, double decayRate) {

    public static final GolosovCycle PUBLISHED = new GolosovCycle(
            /* permanentShare= */ 0.2, // φ_L
            /* retainedShare= */ 0.393, // φ₀
            /* decayRate= */ 0.0228); // φ, a decade

    /** The carbon above the pre-industrial stock at the end of each decade, from each decade's emissions. */
    public double[] excess(double[] emissions) {
        double[] excess = new double[emissions.length];
        double permanent = 0;
        double decaying = 0;
        for (int t = 0; t < excess.length; t++) {
            permanent += permanentShare * emissions[t];
            decaying = (1 - decayRate) * decaying + decayingShare() * emissions[t];
            excess[t] = permanent + decaying;
        }
        return excess;
    }

    /** Σ βˢ (1 − d_s), the discounted decades that a tonne spends in the air; 1 − d_s is the share left after s decades. */
    public double discountedPresence(double discountFactor) {
        return permanentShare / (1 - discountFactor) + decayingShare() / (1 - (1 - decayRate) * discountFactor);
    }

    /** Warns of the parameters that others leave without effect. */
    public void explainUnused(NoEffect noEffect) {
        noEffect.when(permanentShare == 1, "permanentShare is 1", "retainedShare", "decayRate")
                .when(retainedShare == 0, "retainedShare is 0", "decayRate");
    }

    private double decayingShare() {
        return (1 - permanentShare) * retainedShare;
    }
}
