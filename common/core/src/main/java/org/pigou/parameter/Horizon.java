package org.pigou.parameter;

/** A number of periods, or no end. In a request, a whole number or "infinite". */
public record Horizon(int periods) {
    public static final Horizon INFINITE = new Horizon(Integer.MAX_VALUE);

    static final String WORD = "infinite";

    public boolean isInfinite() {
        return equals(INFINITE);
    }
}
