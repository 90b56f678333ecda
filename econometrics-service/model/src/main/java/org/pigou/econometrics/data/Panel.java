package org.pigou.econometrics.data;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.formula.Grouping;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;

/** The columns that give each row's unit and time. */
public record Panel(
        @Parameter(
                optional = true,
                mentions = Mentions.COLUMN,
                meaning = "The column of units, such as firms; leave it out for a single time series")
        @Nullable
        String unit,

        @Parameter(required = true, mentions = Mentions.COLUMN, meaning = "The column of times, as numbers or dates")
        String time) {

    public Panel() {
        this(null, "");
    }

    /** The rows in the order of unit and time. The function gives a column's levels. */
    public Timeline timeline(Function<Grouping, Levels> levels) {
        return new Timeline(
                unit == null ? null : levels.apply(Grouping.column("panel", unit)), levels.apply(times()), "panel");
    }

    public Grouping times() {
        return Grouping.column("panel", time);
    }

    /** The unit, if any, and the time. */
    public List<Grouping> groupings() {
        return unit == null ? List.of(times()) : List.of(Grouping.column("panel", unit), times());
    }
}
