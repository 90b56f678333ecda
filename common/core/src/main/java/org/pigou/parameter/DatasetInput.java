package org.pigou.parameter;

import org.pigou.dataset.Dataset;
import java.util.Map;

/** A parameter that names a dataset, with that dataset. */
public record DatasetInput(String id, Dataset table) {
    /** Holds the place of a required one among the defaults. */
    public static final DatasetInput NONE = new DatasetInput("", Dataset.of(Map.of()));
}
