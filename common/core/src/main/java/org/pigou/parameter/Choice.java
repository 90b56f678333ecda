package org.pigou.parameter;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An enumerated parameter value. */
public interface Choice {

    /** Supplied by every enum. */
    String name();

    /** The value in a request: by default, the constant's name in kebab case. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant with this id, if there is one. */
    static <C extends Choice> Optional<C> byId(Class<C> type, @Nullable Object id) {
        return Arrays.stream(type.getEnumConstants())
                .filter(choice -> choice.id().equals(id))
                .findFirst();
    }
}
