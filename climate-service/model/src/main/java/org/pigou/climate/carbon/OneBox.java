package org.pigou.climate.carbon;

/**
 * dX/dt = β₂ E − μ X, for emissions E and the carbon X above the pre-industrial stock. Source: Greiner, eq. 6.
 *
 * @param airborneShare β₂, the share of emissions that enters the air
 * @param decayRate μ, a year
 */
public record OneBox(double airborneShare, double decayRate) {

    public static final OneBox GREINER = new OneBox(/* airborneShare= */ 0.49, /* decayRate= */ 0.1);

    /** For the models by latitude, whose paper gives no figures. Our choice: half stays, with a half-life of 140 years. */
    public static final OneBox LASTING = new OneBox(/* airborneShare= */ 0.5, /* decayRate= */ 0.005);

    /** The excess carbon X after some years of steady emissions: the exact solution of the equation. */
    public double after(double years, double excess, double emissions) {
        double decayed = -Math.expm1(-decayRate * years);
        return excess * (1 - decayed) + airborneShare * emissions * (decayRate == 0 ? years : decayed / decayRate);
    }
}
