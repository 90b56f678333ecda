package org.pigou.model;

/**
 * The name, unit and meaning of a summary value or of a table's column.
 *
 * @param fullUnit the unit with the price year of its dollars or the baseline of its temperature. It is separate
 *     because clients rely on the text of {@code unit}, which may lack them
 */
public record Output(String name, String unit, String meaning, String fullUnit) {
    /** The first column of most tables. */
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
