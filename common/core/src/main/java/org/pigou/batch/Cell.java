package org.pigou.batch;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.pigou.model.Output;

/** The address of one number in a model's result, by which it is found again in the result of another draw. */
record Cell(String table, Output output, Key key) {
    /**
     * Identifies a row of a table across draws.
     *
     * @param label the row's text columns joined, such as its region
     * @param repeat how many earlier rows have the same year and label
     */
    record Key(OptionalInt year, @Nullable String label, int repeat) {}

    static Cell ofSummary(Output output) {
        return new Cell("summary", output, new Key(OptionalInt.empty(), null, 0));
    }
}
