package org.pigou.econometrics.regression;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Panel;
import org.pigou.econometrics.formula.Grouping;
import org.pigou.model.ModelException;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Given;
import org.pigou.parameter.Parameter;

/** How standard errors are to be computed. */
public record Variance(
        @Parameter(
                sourceNames = {"se"},
                meaning =
                        "The kind of standard errors: classical (iid), robust to heteroskedasticity (hetero), clustered, robust to serial correlation (newey-west), or also to correlation across units (driscoll-kraay)")
        Kind vcov,

        @Parameter(
                optional = true,
                maxItems = 2,
                meaning =
                        "One or two columns to cluster the standard errors by; a^b makes a cluster of each combination")
        @Nullable
        List<String> cluster,

        @Parameter(
                optional = true,
                sourceNames = {"panel.id"},
                meaning = "The columns of units and times, which lags, newey-west and driscoll-kraay need")
        @Nullable
        Panel panel,

        @Parameter(
                optional = true,
                symbol = "L",
                min = 0,
                max = 10_000,
                meaning =
                        "The longest lag of newey-west and driscoll-kraay; by default the fourth root of the number of times")
        @Nullable
        Integer lag) {

    public enum Kind implements Choice {
        IID,
        HETERO,
        CLUSTER,
        NEWEY_WEST,
        DRISCOLL_KRAAY
    }

    public static final Variance IID = new Variance(Kind.IID, /* cluster= */ null, /* panel= */ null, /* lag= */ null);

    /** Clustered errors if the request names a cluster variable, and otherwise iid. */
    public static Variance defaults(Given given) {
        return given.has("cluster")
                ? new Variance(Kind.CLUSTER, /* cluster= */ null, /* panel= */ null, /* lag= */ null)
                : IID;
    }

    /** The columns that the standard errors need. Refuses an option that is lacking, or would be ignored. */
    public List<Grouping> groupings() {
        if ((vcov == Kind.CLUSTER) != (cluster != null)) {
            throw ModelException.invalid(
                    "cluster",
                    cluster == null
                            ? "vcov \"cluster\" needs cluster: list one or two columns."
                            : "cluster does not apply with vcov \"" + vcov.id() + "\": leave one of them out.");
        }
        if (isSerial() && panel == null) {
            throw ModelException.invalid(
                    "panel", "vcov \"" + vcov.id() + "\" needs panel, as in {\"unit\": \"firm\", \"time\": \"year\"}.");
        }
        if (!isSerial() && lag != null) {
            throw ModelException.invalid(
                    "lag", "lag applies only with vcov \"newey-west\" or \"driscoll-kraay\": leave it out.");
        }
        return Stream.concat(clusters().stream(), panel == null ? Stream.empty() : panel.groupings().stream())
                .toList();
    }

    List<Grouping> clusters() {
        return Grouping.distinct(Grouping.parse("cluster", cluster));
    }

    /** Whether the errors may be serially correlated, so that the rows need an order in time. */
    boolean isSerial() {
        return vcov == Kind.NEWEY_WEST || vcov == Kind.DRISCOLL_KRAAY;
    }
}
