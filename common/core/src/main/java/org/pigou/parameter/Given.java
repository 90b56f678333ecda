package org.pigou.parameter;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The values that a user gave, already checked against the schema, for a model to choose its defaults by. */
public final class Given {
    private final Map<String, ?> values;
    private final Map<String, String> choicesRead = new LinkedHashMap<>();

    private final Set<String> missed = new LinkedHashSet<>();

    Given(Map<String, ?> values) {
        this.values = values;
    }

    public <E extends Enum<E> & Choice> E choice(String name, E fallback) {
        Object value = values.get(name);
        E choice = value == null
                ? fallback
                : Choice.byId(fallback.getDeclaringClass(), value).orElseThrow();
        choicesRead.put(name, Allowed.quote(choice.id()));
        return choice;
    }

    public boolean truth(String name, boolean fallback) {
        boolean truth = values.get(name) instanceof Boolean given ? given : fallback;
        choicesRead.put(name, String.valueOf(truth));
        return truth;
    }

    /** Whether the user gave this parameter. */
    public boolean has(String name) {
        boolean given = values.containsKey(name);
        if (!given) {
            missed.add(name);
        }
        return given;
    }

    /** The choices that the defaults followed, for a refusal to quote. */
    String describeChoices() {
        return choicesRead.entrySet().stream()
                        .map(choice -> choice.getKey() + " " + choice.getValue())
                        .collect(Collectors.joining(", "))
                + (missed.isEmpty() ? "" : " and no " + String.join(" or ", missed));
    }
}
