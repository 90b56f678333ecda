package org.pigou.control;

/** The augmented Lagrangian's term for one ceiling in one period. A barrier above 0 rounds off its corner. */
final class Penalty {
    private static final double STIFFENING = 10;
    private static final double EXPECTED_PROGRESS = 0.25;

    private final Ceiling ceiling;
    private double multiplier;
    private double stiffness;
    private double barrier;
    private double lastViolation;

    Penalty(Ceiling ceiling, double worth) {
        this.ceiling = ceiling;
        stiffness = worth;
    }

    /** Follows a change in the period's weight. */
    void rescale(double factor, double newBarrier) {
        multiplier *= factor;
        stiffness *= factor;
        barrier = newBarrier;
    }

    /** The shadow price of the ceiling, at the state that the period leaves behind. */
    double price(double[] next) {
        double pressure = multiplier + stiffness * ceiling.excess(next);
        if (barrier == 0) {
            return Math.max(0, pressure);
        }
        // The positive root of price² − pressure × price − stiffness × barrier, without cancellation.
        double larger = (Math.abs(pressure) + Math.sqrt(pressure * pressure + 4 * stiffness * barrier)) / 2;
        return pressure > 0 ? larger : stiffness * barrier / larger;
    }

    /** What the ceiling takes from the objective: the integral of its price. */
    double cost(double[] next) {
        double price = price(next);
        if (price == 0) {
            return -multiplier / (2 * stiffness) * multiplier;
        }
        return (price + multiplier) / 2 * (ceiling.excess(next) + barrier / price) + barrier * Math.log(price);
    }

    void chargeSlope(double[] next, double[] costate) {
        costate[ceiling.state()] -= price(next) / ceiling.unit();
    }

    void chargeCurvature(double[] next, double[][] curvature) {
        double price = price(next);
        if (price > 0) {
            double priceSlope = stiffness / (1 + stiffness * barrier / (price * price));
            curvature[ceiling.state()][ceiling.state()] -= priceSlope / (ceiling.unit() * ceiling.unit());
        }
    }

    /** The excess over the ceiling, or the shortfall from it if it has a price. */
    double violation(double[] next) {
        double price = price(next);
        return price > 0 ? Math.abs(ceiling.excess(next) + barrier / price) : 0;
    }

    /** Takes the present price as the multiplier, and stiffens if the last such update did too little. */
    void update(double[] next, double tolerance) {
        double violation = violation(next);
        multiplier = price(next);
        if (violation > tolerance && violation > EXPECTED_PROGRESS * lastViolation) {
            stiffness *= STIFFENING;
        }
        lastViolation = violation;
    }
}
