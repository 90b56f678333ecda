package org.pigou.model;

/**
 * A summary value, or a column of a table.
 *
 * @param fullUnit the unit with the year of its dollars or the baseline of its temperature, even where {@code unit}
 *     was released without them
 */
public record Output(String name, String unit, String meaning, String fullUnit) {
    /** The usual first column. */
    public static final Output YEAR = new Output("year", "", "The year, or the first year of the period");

    public Output(String name, String unit, String meaning) {
        this(name, unit, meaning, unit);
    }

    public Output withUnit(String otherUnit) {
        return new Output(name, otherUnit, meaning);
    }

    public Output withFullUnit(String otherFullUnit) {
        return new Output(name, unit, meaning, otherFullUnit);
    }
}
