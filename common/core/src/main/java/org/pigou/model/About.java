package org.pigou.model;

import java.util.List;
import java.util.Map;

/**
 * A model's entry in the catalogue, apart from its parameters.
 *
 * @param source the publication that the model comes from
 * @param summary the single values that a run may report
 * @param tables the columns of each table that a run may report
 */
public record About(
        String id,
        String title,
        String description,
        String source,
        List<Output> summary,
        Map<String, List<Output>> tables,
        List<Preset> presets) {

    /** A named set of choices that brings its own defaults. */
    public record Preset(String id, String title, Map<String, Object> parameters) {}
}
