package org.pigou.climate.carbon;

/** dX/dt = β₂ E − μ X, for the carbon X above the pre-industrial stock. Source: Greiner, eq. 6. */
public record OneBox(double airborneShare, double decayRate) {

    public static final OneBox GREINER = new OneBox(0.49, 0.1);

    /** For the models by latitude, whose paper gives no figures. Our choice: half stays, with a half-life of 140 years. */
    public static final OneBox LASTING = new OneBox(0.5, 0.005);

    /** X after some years of steady emissions. */
    public double after(double years, double excess, double emissions) {
        double decayed = -Math.expm1(-decayRate * years);
        return excess * (1 - decayed) + airborneShare * emissions * (decayRate == 0 ? years : decayed / decayRate);
    }
}
