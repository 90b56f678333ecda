package org.pigou.reproduce;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A printed number beside ours.
 *
 * @param tolerance half a unit of the last digit printed, unless the remark gives cause for another
 */
public record Check(String what, String printed, double ours, double tolerance, Standing standing, String remark) {
    /** What may be expected of it. */
    public enum Standing {
        MUST_MATCH,
        /** It must match, but a constant was chosen so that it would. */
        FITTED,
        /** Constants were fitted to it among others, so it may not match. */
        PARTLY_FITTED,
        /** It need not match, and the remark says what we know of why. */
        MAY_DIFFER,
        /** Ours is from other data. */
        NOT_PUBLIC
    }

    public enum Verdict {
        MATCHES("matches"),
        FITTED("matches, by a fitted constant"),
        EXPLAINED("differs, as remarked"),
        NOT_PUBLIC("data not public"),
        FAILS("DOES NOT MATCH");

        public final String words;

        Verdict(String words) {
            this.words = words;
        }
    }

    static Check of(String what, String printed, double ours) {
        return new Check(what, printed, ours, new BigDecimal(printed).ulp().doubleValue() / 2, Standing.MUST_MATCH, "");
    }

    Check within(double other, String cause) {
        return new Check(what, printed, ours, other, standing, cause);
    }

    Check fitted(String how) {
        return as(Standing.FITTED, how);
    }

    Check partlyFitted(String how) {
        return as(Standing.PARTLY_FITTED, how);
    }

    Check mayDiffer(String reason) {
        return as(Standing.MAY_DIFFER, reason);
    }

    Check notPublic() {
        return as(Standing.NOT_PUBLIC, "");
    }

    public Verdict verdict() {
        boolean close = Math.abs(ours - Double.parseDouble(printed)) <= tolerance;
        if (!Double.isFinite(ours)) {
            return Verdict.FAILS;
        }
        return switch (standing) {
            case MUST_MATCH -> close ? Verdict.MATCHES : Verdict.FAILS;
            case FITTED -> close ? Verdict.FITTED : Verdict.FAILS;
            case PARTLY_FITTED -> close ? Verdict.FITTED : Verdict.EXPLAINED;
            case MAY_DIFFER -> close ? Verdict.MATCHES : Verdict.EXPLAINED;
            case NOT_PUBLIC -> Verdict.NOT_PUBLIC;
        };
    }

    /** With two digits more than were printed. */
    public String oursInPrint() {
        return Double.isFinite(ours)
                ? BigDecimal.valueOf(ours)
                        .round(new MathContext(Math.max(4, new BigDecimal(printed).precision() + 2)))
                        .toPlainString()
                : "missing";
    }

    private Check as(Standing other, String reason) {
        return new Check(what, printed, ours, tolerance, other, reason);
    }
}
