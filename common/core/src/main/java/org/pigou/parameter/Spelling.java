package org.pigou.parameter;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests the name that a user probably meant, by Levenshtein edit distance. */
public final class Spelling {
    /** The keyword of a parameter's schema that lists {@link Parameter#sourceNames}. */
    static final String SOURCE_NAMES = "sourceNames";

    private static final int MAX_LISTED = 20;
    private static final int MAX_NAME_LENGTH = 100;
    /** As long as a column's name may be. */
    private static final int MAX_QUOTED_LENGTH = 500;

    private Spelling() {}

    /** A sentence to append to a refusal, with a leading space. It offers the nearest name, or else lists the names. */
    public static String advice(String given, Collection<?> names) {
        return nearest(given, names)
                .map(near -> " Did you mean \"" + near + "\"?")
                .orElseGet(() -> names.isEmpty() ? "" : " Choose from " + list(names) + ".");
    }

    /** Like {@link #advice}, but it lists the names too, for those of a file, which its user may never have seen. */
    public static String choices(String given, Collection<?> names) {
        return nearest(given, names)
                        .map(near -> " Did you mean " + quote(near) + "?")
                        .orElse("")
                + (names.isEmpty() ? "" : " Choose from " + list(names) + ".");
    }

    /** Like {@link #advice}, among parameters' schemas by name; it also knows what their sources call them. */
    public static String adviceOnParameter(String given, Map<?, ?> schemas) {
        List<?> meant = schemas.keySet().stream()
                .filter(name -> schemas.get(name) instanceof Map<?, ?> schema
                        && schema.get(SOURCE_NAMES) instanceof List<?> sourceNames
                        && sourceNames.stream().map(Object::toString).anyMatch(given::equalsIgnoreCase))
                .toList();
        return meant.isEmpty()
                ? advice(given, schemas.keySet())
                : meant.stream()
                        .map(Allowed::quote)
                        .collect(Collectors.joining(" or ", " That is the source's name for ", "."));
    }

    /** The names, quoted and separated by commas. A long list ends with "and N more". */
    public static String list(Collection<?> names) {
        String first = names.stream().limit(MAX_LISTED).map(Spelling::quote).collect(Collectors.joining(", "));
        return names.size() > MAX_LISTED ? first + " and " + (names.size() - MAX_LISTED) + " more" : first;
    }

    /** Like {@link Allowed#quote}, but a name stays whole: it must be typed, and long ones often differ only at the end. */
    public static String quote(Object name) {
        return name instanceof String text && text.length() <= MAX_QUOTED_LENGTH
                ? "\"" + text + "\""
                : Allowed.quote(name);
    }

    /** The closest name, if no more than half of the characters need changing. */
    static Optional<String> nearest(String given, Collection<?> names) {
        if (given.length() > MAX_NAME_LENGTH) {
            return Optional.empty();
        }
        return names.stream()
                .map(Object::toString)
                .filter(name -> 2 * distance(given, name) <= Math.max(given.length(), name.length()))
                .min(Comparator.comparingInt(name -> distance(given, name)));
    }

    private static int distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance()
                .apply(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
    }
}
