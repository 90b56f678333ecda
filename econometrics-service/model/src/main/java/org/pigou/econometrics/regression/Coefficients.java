package org.pigou.econometrics.regression;

import java.util.List;
import java.util.stream.IntStream;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.Output;
import org.pigou.model.Table;

/**
 * The tables {@code coefficients} and {@code covariance}. Ensembles draw estimates from them, and {@code pigou table}
 * prints them.
 */
public final class Coefficients {
    private static final Output OTHER = new Output("other", "", "Another regressor");
    private static final Output VALUE = new Output("value", "", "The covariance of the estimates of term and other");

    /** Keeps the table of all pairs within the size of a result. */
    private static final int MOST_COVARIANCE_TERMS = 200;

    public static final List<Output> COLUMNS = Estimate.after(Estimate.TERM);

    /**
     * A further column of the coefficients, where some unit is known. An ensemble that draws an estimate converts from
     * it.
     */
    public static final Output UNIT = new Output("unit", "", "The estimate's unit, where it is known");

    public static final List<Output> COVARIANCE = List.of(Estimate.TERM, OTHER, VALUE);

    private Coefficients() {}

    public static Table table(List<String> terms, List<Estimate> estimates, double confidence) {
        return Estimate.addTo(
                new Table(terms.size()).add(Estimate.TERM, terms.toArray(String[]::new)), estimates, confidence);
    }

    public static Table covariance(List<String> terms, double[][] matrix, Workspace workspace) {
        int k = Math.min(terms.size(), MOST_COVARIANCE_TERMS);
        if (k < terms.size()) {
            workspace.warn("The table covariance holds only the first " + k + " terms.");
        }
        return new Table(k * k)
                .add(
                        Estimate.TERM,
                        IntStream.range(0, k * k)
                                .mapToObj(i -> terms.get(i / k))
                                .toArray(String[]::new))
                .add(
                        OTHER,
                        IntStream.range(0, k * k)
                                .mapToObj(i -> terms.get(i % k))
                                .toArray(String[]::new))
                .add(
                        VALUE,
                        IntStream.range(0, k * k)
                                .mapToDouble(i -> matrix[i / k][i % k])
                                .toArray());
    }
}
