package org.pigou.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what a model derives from its inputs, such as a table once it is read and checked, so that the runs of a
 * batch derive it once. It keeps the values last used. Threads may share it.
 */
public final class Memo {
    private static final int MOST_VALUES = 64;

    private final Map<Record, Derivation> derivations = new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true);

    private static final class Derivation {
        private @Nullable Object value;
        private List<String> warnings = List.of();

        synchronized Object get(Consumer<String> listener, Function<Consumer<String>, ?> derive) {
            if (value == null) {
                List<String> said = new ArrayList<>();
                value = requireNonNull(derive.apply(said::add));
                warnings = said;
            }
            warnings.forEach(listener);
            return value;
        }
    }

    /**
     * The value for a key, derived now unless it is remembered. Either way, the warnings of its derivation are given.
     *
     * @param key all that the value depends on, in a type of record that serves no other kind of value
     * @param derive takes the consumer of its warnings. What it returns must never change
     */
    @SuppressWarnings("unchecked") // Each type of key has one type of value.
    public <T> T of(Record key, Consumer<String> warnings, Function<Consumer<String>, T> derive) {
        return (T) derivation(key).get(warnings, derive);
    }

    private synchronized Derivation derivation(Record key) {
        Derivation derivation = derivations.computeIfAbsent(key, absent -> new Derivation());
        if (derivations.size() > MOST_VALUES) {
            derivations.remove(derivations.keySet().iterator().next());
        }
        return derivation;
    }
}
