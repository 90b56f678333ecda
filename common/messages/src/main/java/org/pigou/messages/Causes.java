package org.pigou.messages;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks into a failure, since libraries wrap what they catch in exceptions of their own. */
public final class Causes {
    private Causes() {}

    /** The failure, then its cause, then that one's, and so on. */
    public static Stream<Throwable> of(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }

    /** The outermost of this type, which may be the failure itself. */
    public static <T extends Throwable> Optional<T> find(Throwable failure, Class<T> type) {
        return of(failure).filter(type::isInstance).map(type::cast).findFirst();
    }
}
