package org.pigou.messages;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** Parses the ids of runs and datasets, as users and message keys spell them. */
public final class Ids {
    private static final Pattern FULL_UUID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private Ids() {}

    /** Stricter than {@link UUID#fromString}, which would pad a truncated id into another one. */
    public static Optional<UUID> parse(String text) {
        return FULL_UUID.matcher(text).matches() ? Optional.of(UUID.fromString(text)) : Optional.empty();
    }
}
