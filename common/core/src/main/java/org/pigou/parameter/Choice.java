package org.pigou.parameter;

import java.util.Locale;

/** An enumerated parameter value. */
public interface Choice {

    /** Supplied by every enum. */
    String name();

    /** The value in a request: by default, the constant's name in kebab case. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
