package org.pigou.reproduce;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A row of the report: what a paper says of a number, beside ours. Every row can fail. It must agree with the paper, or
 * else stay at the value that we recorded for it.
 */
public final class Check {
    /** The share by which a number may move from its recorded value. */
    private static final double DRIFT = 0.01;

    /** A sampled number may move by so many of its standard errors instead. */
    static final int STANDARD_ERRORS = 4;

    /** The tolerance, as a share, of a figure that a text only gives in round terms. */
    private static final double ROUND_FIGURE = 0.1;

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

    /** Our own earlier value of a number that need not agree with the paper, and how far it may move. */
    record Recorded(double value, double drift) {}

    final String description;
    private final double ours;
    /** NaN unless ours is a statistic of a sample. */
    private final double standardError;

    Claim claim;

    @Nullable
    Recorded recorded;
    /** Whether ours rests on a constant that was chosen to give the paper's results. */
    boolean fitted;

    String remark = "";
    private boolean dataPublic = true;

    private Check(String description, Claim claim, double ours, double standardError) {
        this.description = description;
        this.claim = claim;
        this.ours = ours;
        this.standardError = standardError;
    }

    /** A number that must round to the printed one, which is text because its digits set the tolerance. */
    static Check of(String description, String printed, double ours) {
        return of(description, Claim.value(printed), ours);
    }

    static Check of(String description, Claim claim, double ours) {
        return new Check(description, claim, ours, Double.NaN);
    }

    static Check of(String description, String printed, Sampled ours) {
        return of(description, Claim.value(printed), ours);
    }

    static Check of(String description, Claim claim, Sampled ours) {
        return new Check(description, claim, ours.value(), ours.standardError());
    }

    Check within(double tolerance, String reason) {
        claim = Claim.value(claim.text(), tolerance);
        return remark(reason);
    }

    Check roundFigure() {
        return within(
                ROUND_FIGURE * Math.abs(Double.parseDouble(claim.text())),
                "The text gives only a round figure, so the tolerance is 10 %.");
    }

    Check fitted(String how) {
        fitted = true;
        return remark(how);
    }

    Check differs(double recordedValue, String reason) {
        return differs(recordedValue).remark(reason);
    }

    /** Ours is known to differ from the paper's, and must stay at this value of its own. */
    Check differs(double recordedValue) {
        double drift = DRIFT * Math.abs(recordedValue);
        if (!Double.isNaN(standardError)) {
            drift = STANDARD_ERRORS * standardError;
        } else if (!claim.isBound()) {
            // Where only the last digits differ, 1 % would hide an error far larger than the difference itself.
            drift = Math.min(drift, Math.abs(recordedValue - Double.parseDouble(claim.text())));
        }
        recorded = new Recorded(recordedValue, drift);
        return this;
    }

    /** Ours comes from other data than the paper's, so it is held only to this value of its own. */
    Check notPublic(double recordedValue) {
        dataPublic = false;
        recorded = new Recorded(recordedValue, DRIFT * Math.abs(recordedValue));
        return this;
    }

    Check remark(String more) {
        remark = (remark + " " + more).strip();
        return this;
    }

    public Verdict verdict() {
        if (!Double.isFinite(ours) || (recorded != null && !(Math.abs(ours - recorded.value) <= recorded.drift))) {
            return Verdict.FAILS;
        }
        if (!dataPublic) {
            return Verdict.NOT_PUBLIC;
        }
        if (claim.admits(ours)) {
            return fitted ? Verdict.FITTED : Verdict.MATCHES;
        }
        return recorded == null ? Verdict.FAILS : Verdict.EXPLAINED;
    }

    boolean hasTolerance() {
        return dataPublic && !claim.isBound();
    }

    /** The row as one line, for a terminal. */
    public String line() {
        return description + ": printed " + claim.text()
                + (recorded == null ? "" : ", recorded " + formatted(recorded.value)) + ", ours " + oursFormatted();
    }

    String oursFormatted() {
        return formatted(ours);
    }

    /** With two more significant digits than the printed number has, and at least four. */
    String formatted(double number) {
        int digits = claim.isBound() ? 4 : Math.max(4, new BigDecimal(claim.text()).precision() + 2);
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).round(new MathContext(digits)).toPlainString()
                : "missing";
    }
}
