package org.pigou.economy.damage;

/** The share of gross output that warming destroys. */
public interface DamageFunction {

    /** D, the share of gross output lost at a warming T in °C. */
    double share(double warming);

    /** dD/dT, per °C. Exact, because the social cost of carbon is built from it. */
    double slope(double warming);

    default DamageFunction plus(DamageFunction other) {
        return new Sum(this, other);
    }

    /** Reads this function as x in an output of 1/(1 + x), so that damages never reach 100 %. */
    default DamageFunction saturating() {
        return new Saturating(this);
    }

    /** D = a T^ε, and nothing below T = 0. Source: DICE, equation DAMFRACEQ. */
    record Power(double coefficient, double exponent) implements DamageFunction {
        @Override
        public double share(double warming) {
            return warming > 0 ? coefficient * Math.pow(warming, exponent) : 0;
        }

        @Override
        public double slope(double warming) {
            return warming > 0 ? exponent * share(warming) / warming : 0;
        }
    }

    /** Two losses added together. */
    record Sum(DamageFunction one, DamageFunction other) implements DamageFunction {
        @Override
        public double share(double warming) {
            return one.share(warming) + other.share(warming);
        }

        @Override
        public double slope(double warming) {
            return one.slope(warming) + other.slope(warming);
        }
    }

    /** D = 1 − 1/(1 + x), where x is the given loss. Source: DICE-2007, equation DAMEQ. */
    record Saturating(DamageFunction loss) implements DamageFunction {
        @Override
        public double share(double warming) {
            double x = loss.share(warming);
            return x / (1 + x);
        }

        @Override
        public double slope(double warming) {
            double divisor = 1 + loss.share(warming);
            return loss.slope(warming) / (divisor * divisor);
        }
    }
}
