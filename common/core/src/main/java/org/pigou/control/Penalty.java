package org.pigou.control;

/**
 * The augmented Lagrangian's term for one ceiling in one period (Nocedal and Wright 2006, chapter 17). With multiplier
 * λ, penalty parameter ρ and excess g over the ceiling, the shadow price is p = max(0, λ + ρg). A barrier parameter μ
 * above 0 smooths that kink: p is then the positive root of p² − (λ + ρg) p − ρμ = 0.
 */
final class Penalty {
    private static final double PENALTY_GROWTH = 10;

    /** Unless an update cuts the violation to this share of the last one, the penalty parameter grows. */
    private static final double REQUIRED_REDUCTION = 0.25;

    private final Ceiling ceiling;
    private double multiplier;
    private double penaltyParameter;
    private double barrier;
    private double lastViolation;

    Penalty(Ceiling ceiling, double welfareWeight) {
        this.ceiling = ceiling;
        penaltyParameter = welfareWeight;
    }

    /** Scales the multiplier and the penalty parameter when the period's payoff weight changes by this factor. */
    void rescale(double factor, double newBarrier) {
        multiplier *= factor;
        penaltyParameter *= factor;
        barrier = newBarrier;
    }

    /** The ceiling's shadow price p, given the state at the end of the period. */
    double shadowPrice(double[] nextState) {
        double multiplierEstimate = multiplier + penaltyParameter * ceiling.excess(nextState);
        if (barrier == 0) {
            return Math.max(0, multiplierEstimate);
        }
        // The positive root of p² − (λ + ρg) p − ρμ = 0, in a form that avoids cancellation.
        double largerRoot = (Math.abs(multiplierEstimate)
                        + Math.sqrt(multiplierEstimate * multiplierEstimate + 4 * penaltyParameter * barrier))
                / 2;
        return multiplierEstimate > 0 ? largerRoot : penaltyParameter * barrier / largerRoot;
    }

    /** The amount subtracted from the objective: the integral of the shadow price over the excess. */
    double cost(double[] nextState) {
        double shadowPrice = shadowPrice(nextState);
        if (shadowPrice == 0) {
            return -multiplier / (2 * penaltyParameter) * multiplier;
        }
        return (shadowPrice + multiplier) / 2 * (ceiling.excess(nextState) + barrier / shadowPrice)
                + barrier * Math.log(shadowPrice);
    }

    /** Adds the derivative of −{@link #cost} by the state to the costate. */
    void addGradient(double[] nextState, double[] costate) {
        costate[ceiling.state()] -= shadowPrice(nextState) / ceiling.unit();
    }

    /** Adds the second derivative of −{@link #cost} by the state to the value function's Hessian. */
    void addHessian(double[] nextState, double[][] hessian) {
        double shadowPrice = shadowPrice(nextState);
        if (shadowPrice > 0) {
            double priceDerivative = penaltyParameter / (1 + penaltyParameter * barrier / (shadowPrice * shadowPrice));
            hessian[ceiling.state()][ceiling.state()] -= priceDerivative / (ceiling.unit() * ceiling.unit());
        }
    }

    /** The error in complementary slackness: the distance from the ceiling if its shadow price is positive, else 0. */
    double violation(double[] nextState) {
        double shadowPrice = shadowPrice(nextState);
        return shadowPrice > 0 ? Math.abs(ceiling.excess(nextState) + barrier / shadowPrice) : 0;
    }

    /** The multiplier update λ ← p. Also raises ρ if the violation has fallen too little since the last update. */
    void update(double[] nextState, double tolerance) {
        double violation = violation(nextState);
        multiplier = shadowPrice(nextState);
        if (violation > tolerance && violation > REQUIRED_REDUCTION * lastViolation) {
            penaltyParameter *= PENALTY_GROWTH;
        }
        lastViolation = violation;
    }
}
