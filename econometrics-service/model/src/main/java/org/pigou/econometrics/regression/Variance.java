package org.pigou.econometrics.regression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Panel;
import org.pigou.econometrics.formula.Grouping;
import org.pigou.model.ModelException;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Given;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;

/** How standard errors are to be computed. */
public record Variance(
        @Parameter(
                sourceNames = {"se"},
                meaning =
                        "The kind of standard errors: classical (iid), robust to heteroskedasticity (hetero), clustered, robust to serial correlation (newey-west), also to correlation across units (driscoll-kraay), or to correlation between nearby places (conley)")
        Kind vcov,

        @Parameter(
                optional = true,
                maxItems = 3,
                mentions = Mentions.EXPRESSION,
                meaning =
                        "One to three columns to cluster the standard errors by; a^b makes a cluster of each combination")
        @Nullable
        List<String> cluster,

        @Parameter(
                optional = true,
                sourceNames = {"panel.id"},
                meaning = "The columns of units and times, which lags, newey-west, driscoll-kraay and conley.lag need")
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
        Integer lag,

        @Parameter(
                optional = true,
                meaning = "The columns of latitude and longitude, and the cutoff in km, which vcov conley needs")
        @Nullable
        Conley conley,

        @Parameter(
                meaning =
                        "Whether clustered errors count the fixed effects that are nested in the clusters among the parameters, as a regression on dummies does")
        boolean countNestedEffects) {

    public enum Kind implements Choice {
        IID,
        HETERO,
        CLUSTER,
        NEWEY_WEST,
        DRISCOLL_KRAAY,
        CONLEY
    }

    public static final Variance IID = new Variance(Kind.IID, /* cluster= */ null, /* panel= */ null, /* lag= */ null);

    public Variance(Kind vcov, @Nullable List<String> cluster, @Nullable Panel panel, @Nullable Integer lag) {
        this(vcov, cluster, panel, lag, /* conley= */ null, /* countNestedEffects= */ false);
    }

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
                            ? "vcov \"cluster\" needs cluster: list one to three columns."
                            : "cluster does not apply with vcov \"" + vcov.id() + "\": leave one of them out.");
        }
        if (isSerial() && panel == null) {
            throw ModelException.invalid(
                    "panel", "vcov \"" + vcov.id() + "\" needs panel, as in {\"unit\": \"firm\", \"time\": \"year\"}.");
        }
        if (!isSerial() && lag != null) {
            throw ModelException.invalid(
                    "lag",
                    "lag applies only with vcov \"newey-west\" or \"driscoll-kraay\": "
                            + (conley == null ? "leave it out." : "give conley.lag instead."));
        }
        if (countNestedEffects && cluster == null) {
            throw ModelException.invalid(
                    "countNestedEffects", "countNestedEffects applies only with cluster: give that, or leave it out.");
        }
        List<Grouping> groupings = new ArrayList<>(clusters());
        groupings.addAll(panel == null ? List.of() : panel.groupings());
        groupings.addAll(coordinates());
        return groupings;
    }

    private List<Grouping> coordinates() {
        if ((vcov == Kind.CONLEY) != (conley != null)) {
            throw ModelException.invalid(
                    "conley",
                    conley == null
                            ? "vcov \"conley\" needs conley, as in {\"latitude\": \"lat\", \"longitude\": \"lon\", \"cutoff\": 500}."
                            : "conley does not apply with vcov \"" + vcov.id()
                                    + "\": set vcov to \"conley\", or leave conley out.");
        }
        if (conley == null) {
            return List.of();
        }
        if (conley.lag() != null && (panel == null || panel.unit() == null)) {
            throw ModelException.invalid(
                    "panel", "conley.lag needs panel with its unit, as in {\"unit\": \"county\", \"time\": \"year\"}.");
        }
        return List.of(conley.latitudes(), conley.longitudes());
    }

    List<Grouping> clusters() {
        return Grouping.distinct(Grouping.parse("cluster", cluster));
    }

    /** Whether the errors may be serially correlated, so that the rows need an order in time. */
    boolean usesPanel() {
        return isSerial() || (conley != null && conley.lag() != null);
    }

    private boolean isSerial() {
        return vcov == Kind.NEWEY_WEST || vcov == Kind.DRISCOLL_KRAAY;
    }
}
