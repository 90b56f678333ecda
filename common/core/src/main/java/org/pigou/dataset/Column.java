package org.pigou.dataset;

import org.pigou.parameter.Choice;

/** The name and type of a dataset's column. */
public record Column(String name, Type type) {

    public enum Type implements Choice {
        NUMBER,
        TEXT,
        /** Held as text: YYYY-MM-DD, or YYYY-MM. */
        DATE
    }
}
