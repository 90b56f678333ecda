package org.pigou.reproduce;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A published number beside ours.
 *
 * @param published as the source prints it; it is text because its digits set the tolerance
 * @param tolerance half a unit of the last published digit, unless the remark gives a reason for another
 */
public record Check(
        String description, String published, double ours, double tolerance, Expectation expectation, String remark) {
    /** Whether our number should match the published one. */
    public enum Expectation {
        MUST_MATCH,
        /** Must match, but only because a constant was fitted to this number. */
        FITTED,
        /** Constants were fitted to this number together with others, so it need not match. */
        PARTLY_FITTED,
        /** Need not match; the remark says what we know of the reason. */
        MAY_DIFFER,
        /** The source's data are not public, so ours comes from other data and is not compared. */
        NOT_PUBLIC
    }

    /** The outcome of a check. The constants' names are also the report's CSS classes. */
    public enum Verdict {
        MATCHES("matches"),
        FITTED("matches, by a fitted constant"),
        EXPLAINED("differs, as remarked"),
        NOT_PUBLIC("data not public"),
        FAILS("DOES NOT MATCH");

        public final String label;

        Verdict(String label) {
            this.label = label;
        }
    }

    /** A number that must round to the published one. */
    static Check of(String description, String published, double ours) {
        return new Check(
                description,
                published,
                ours,
                new BigDecimal(published).ulp().doubleValue() / 2,
                Expectation.MUST_MATCH,
                "");
    }

    Check within(double otherTolerance, String reason) {
        return new Check(description, published, ours, otherTolerance, expectation, reason);
    }

    Check fitted(String how) {
        return withExpectation(Expectation.FITTED, how);
    }

    Check partlyFitted(String how) {
        return withExpectation(Expectation.PARTLY_FITTED, how);
    }

    Check mayDiffer(String reason) {
        return withExpectation(Expectation.MAY_DIFFER, reason);
    }

    Check notPublic() {
        return withExpectation(Expectation.NOT_PUBLIC, "");
    }

    public Verdict verdict() {
        boolean close = Math.abs(ours - Double.parseDouble(published)) <= tolerance;
        if (!Double.isFinite(ours)) {
            return Verdict.FAILS;
        }
        return switch (expectation) {
            case MUST_MATCH -> close ? Verdict.MATCHES : Verdict.FAILS;
            case FITTED -> close ? Verdict.FITTED : Verdict.FAILS;
            case PARTLY_FITTED -> close ? Verdict.FITTED : Verdict.EXPLAINED;
            case MAY_DIFFER -> close ? Verdict.MATCHES : Verdict.EXPLAINED;
            case NOT_PUBLIC -> Verdict.NOT_PUBLIC;
        };
    }

    /** Our number, with two more significant digits than the published one has, and at least four. */
    public String oursFormatted() {
        return Double.isFinite(ours)
                ? BigDecimal.valueOf(ours)
                        .round(new MathContext(Math.max(4, new BigDecimal(published).precision() + 2)))
                        .toPlainString()
                : "missing";
    }

    private Check withExpectation(Expectation other, String reason) {
        return new Check(description, published, ours, tolerance, other, reason);
    }
}
