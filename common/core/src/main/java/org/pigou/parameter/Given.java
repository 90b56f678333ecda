package org.pigou.parameter;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values that a user gave, already checked against the schema, for a model to choose its defaults by. */
public final class Given {
    private final Map<String, ?> values;
    private final Map<String, String> choicesRead = new LinkedHashMap<>();

    private final Set<String> absentNames = new LinkedHashSet<>();

    private final Map<String, String> reasons = new HashMap<>();

    Given(Map<String, ?> values) {
        this.values = values;
    }

    /** The choice that the user made for this parameter, or else the fallback. */
    public <E extends Enum<E> & Choice> E choice(String name, E fallback) {
        Object value = values.get(name);
        E choice = value == null
                ? fallback
                : Choice.byId(fallback.getDeclaringClass(), value).orElseThrow();
        choicesRead.put(name, Allowed.quote(choice.id()));
        return choice;
    }

    /** The boolean that the user gave for this parameter, or else the fallback. */
    public boolean truth(String name, boolean fallback) {
        boolean truth = values.get(name) instanceof Boolean given ? given : fallback;
        choicesRead.put(name, String.valueOf(truth));
        return truth;
    }

    /** Whether the user gave this parameter. */
    public boolean has(String name) {
        boolean given = values.containsKey(name);
        if (!given) {
            absentNames.add(name);
        }
        return given;
    }

    /** Whether the user gave this parameter as an object with this member. */
    public boolean has(String name, String member) {
        return values.get(name) instanceof Map<?, ?> object && object.containsKey(member);
    }

    /**
     * Says why some parameters do not apply, in case the user gave them. The first reason for a name stands.
     *
     * @param reason completes "… does not apply ", as in "with marginalDamages"
     */
    public void explain(String reason, String... names) {
        Stream.of(names).filter(values::containsKey).forEach(name -> reasons.putIfAbsent(name, reason));
    }

    /** The same for all the parameters of a group. */
    public void explain(String reason, Class<? extends Record> group) {
        values.keySet().stream()
                .filter(Parameters.of(group).properties()::containsKey)
                .forEach(name -> reasons.putIfAbsent(name, reason));
    }

    /** The model's own reason, or else the choices that its defaults depended on. */
    String whyNot(String name) {
        return reasons.getOrDefault(name, "with " + describeChoices());
    }

    private String describeChoices() {
        return choicesRead.entrySet().stream()
                        .map(choice -> choice.getKey() + " " + choice.getValue())
                        .collect(Collectors.joining(", "))
                + (absentNames.isEmpty() ? "" : " and no " + String.join(" or ", absentNames));
    }
}
