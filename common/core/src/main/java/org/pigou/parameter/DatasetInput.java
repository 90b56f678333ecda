package org.pigou.parameter;

import java.util.Map;
import org.pigou.dataset.Dataset;

/** A parameter that names a dataset, with that dataset. */
public record DatasetInput(String id, Dataset table) {
    /** A placeholder, among a model's defaults, for a dataset that the user must give. */
    public static final DatasetInput NONE = new DatasetInput("", Dataset.of(Map.of()));
}
