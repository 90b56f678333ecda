package org.pigou.model;

import java.util.List;
import java.util.Map;

/** What a model says of itself, apart from its parameters. */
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
