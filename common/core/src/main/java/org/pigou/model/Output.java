package org.pigou.model;

/** A summary value, or a column of a table. */
public record Output(String name, String unit, String meaning) {

    /** The usual first column. */
    public static final Output YEAR = new Output("year", "", "The year, or the first year of the period");

    public Output withUnit(String otherUnit) {
        return new Output(name, otherUnit, meaning);
    }
}
