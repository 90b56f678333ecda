package org.pigou.model;

import org.jspecify.annotations.Nullable;

/**
 * The name, unit and meaning of a summary value or of a table's column.
 *
 * @param fullUnit the unit with the price year of its dollars or the baseline of its temperature. It is separate
 *     because clients rely on the text of {@code unit}, which may lack them
 * @param weight the output of the same row that weights this one in an ensemble, or null. It counts only in a model's
 *     {@link About}
 */
public record Output(
        String name,
        String unit,
        String meaning,
        String fullUnit,
        @Nullable String weight) {
    /** The first column of most tables. */
    public static final Output YEAR = new Output("year", "", "The year, or the first year of the period");

    public Output(String name, String unit, String meaning) {
        this(name, unit, meaning, unit);
    }

    public Output(String name, String unit, String meaning, String fullUnit) {
        this(name, unit, meaning, fullUnit, null);
    }

    public Output withUnit(String otherUnit) {
        return new Output(name, otherUnit, meaning, otherUnit, weight);
    }

    public Output withFullUnit(String otherFullUnit) {
        return new Output(name, unit, meaning, otherFullUnit, weight);
    }

    /** In an ensemble, each draw's value x then counts as x w / w̄, where w̄ is the mean over the draws of the weight w. */
    public Output weightedBy(Output other) {
        return new Output(name, unit, meaning, fullUnit, other.name);
    }
}
