package org.pigou.parameter;

import java.util.Map;
import org.pigou.dataset.Dataset;

/** A parameter that names a dataset, with that dataset. */
public record DatasetInput(String id, Dataset table) {
    /** Holds the place of a required one among the defaults. */
    public static final DatasetInput NONE = new DatasetInput("", Dataset.of(Map.of()));
}
