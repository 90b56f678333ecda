package org.pigou.econometrics.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.formula.Grouping;
import org.pigou.parameter.Parameter;

/** The columns that say whose each row is, and when. */
public record Panel(
        @Parameter(optional = true, meaning = "The column of units; leave it out for one series") @Nullable
        String unit,

        @Parameter(required = true, meaning = "The column of times")
        String time) {

    public Panel() {
        this(null, "");
    }

    public Grouping times() {
        return Grouping.column("panel", time);
    }

    /** The unit, if any, and the time. */
    public List<Grouping> groupings() {
        return unit == null ? List.of(times()) : List.of(Grouping.column("panel", unit), times());
    }
}
