package org.pigou.economy.damage;

/** Published damage functions that several models use. Each coefficient is a share of output at 1 °C. */
public final class PublishedDamages {
    // Weitzman (2012): D = 1 − 1 / (1 + (T/20.46)² + (T/6.081)^6.754). The second term alone halves output near 6 °C.
    public static final double WEITZMAN_COEFFICIENT = 1 / (20.46 * 20.46);
    private static final double WEITZMAN_TAIL_TEMPERATURE = 6.081;
    private static final double WEITZMAN_TAIL_EXPONENT = 6.754;
    private static final DamageFunction WEITZMAN_TAIL = new DamageFunction.Power(
            Math.pow(WEITZMAN_TAIL_TEMPERATURE, -WEITZMAN_TAIL_EXPONENT), WEITZMAN_TAIL_EXPONENT);

    /** Howard and Sterner's (2017) preferred estimate, plus 25 % for omitted impacts, without catastrophes. */
    public static final double HOWARD_STERNER_COEFFICIENT = 0.007438;

    private PublishedDamages() {}

    /** Weitzman's function, with this in place of its first term. */
    public static DamageFunction weitzman(DamageFunction firstTerm) {
        return firstTerm.plus(WEITZMAN_TAIL).saturating();
    }
}
