package org.pigou.messages;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** The ids of runs, as users and message keys spell them. */
public final class Ids {
    private static final Pattern WHOLE = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private Ids() {}

    /** Stricter than {@link UUID#fromString}, which would pad a truncated id into another one. */
    public static Optional<UUID> parse(String text) {
        return WHOLE.matcher(text).matches() ? Optional.of(UUID.fromString(text)) : Optional.empty();
    }
}
