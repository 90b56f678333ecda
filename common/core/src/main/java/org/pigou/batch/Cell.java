package org.pigou.batch;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.pigou.model.Output;

/** One number of a model's result, as it can be found again in the result of another draw. */
record Cell(String table, Output output, Key key) {
    /**
     * What a row is known by.
     *
     * @param label its texts, such as its region
     * @param repeat how many earlier rows have the same year and label
     */
    record Key(OptionalInt year, @Nullable String label, int repeat) {}

    static Cell ofSummary(Output output) {
        return new Cell("summary", output, new Key(OptionalInt.empty(), null, 0));
    }
}
