package org.pigou.parameter;

import java.util.AbstractMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pigou.model.Model;

/**
 * Warns of parameters that a user changed but that have no effect on this run. A parameter counts as changed if it
 * differs from its default, not merely if it was given, so that resubmitting a run's full parameters gives the same
 * warnings.
 */
public final class NoEffect {
    private final Predicate<String> changed;
    private final Consumer<String> warnings;
    private final Set<String> warned = new HashSet<>();

    public <P extends Record> NoEffect(Model<P> model, P parameters, Consumer<String> warnings) {
        this.warnings = warnings;
        Parameters<P> binder = Parameters.of(model.parameterType());
        changed = name -> {
            Object value = binder.value(parameters, name);
            // Hide this parameter from the defaults: a choice that is given becomes its own default.
            return value != null
                    && !same(
                            value,
                            binder.value(model.defaults(new Given(new Others<>(binder, parameters, name))), name));
        };
    }

    /** The values of all parameters but one. Defaults ask for few of them, so each is read only when it is asked for. */
    private static final class Others<P extends Record> extends AbstractMap<String, Object> {
        private final Parameters<P> binder;
        private final P parameters;
        private final String hidden;

        Others(Parameters<P> binder, P parameters, String hidden) {
            this.binder = binder;
            this.parameters = parameters;
            this.hidden = hidden;
        }

        @Override
        public @Nullable Object get(Object key) {
            return key instanceof String name && !name.equals(hidden) ? binder.value(parameters, name) : null;
        }

        @Override
        public boolean containsKey(Object key) {
            return get(key) != null;
        }

        @Override
        public Set<Entry<String, Object>> entrySet() {
            Map<String, Object> all = binder.values(parameters);
            all.remove(hidden);
            return all.entrySet();
        }
    }

    /**
     * If the condition holds, warns once of each named parameter that was changed.
     *
     * @param reason completes the sentence "… has no effect: "
     */
    public NoEffect when(boolean condition, String reason, String... names) {
        if (condition) {
            for (String name : names) {
                if (isChanged(name) && warned.add(name)) {
                    warnings.accept(name + " has no effect: " + reason + ".");
                }
            }
        }
        return this;
    }

    public boolean isChanged(String name) {
        return changed.test(name);
    }

    /** Equality of JSON values, in which 2 equals 2.0. */
    private static boolean same(@Nullable Object one, @Nullable Object other) {
        if (one instanceof Number x && other instanceof Number y) {
            return x.doubleValue() == y.doubleValue();
        }
        if (one instanceof List<?> x && other instanceof List<?> y) {
            return x.size() == y.size() && IntStream.range(0, x.size()).allMatch(i -> same(x.get(i), y.get(i)));
        }
        if (one instanceof Map<?, ?> x && other instanceof Map<?, ?> y) {
            return x.size() == y.size() && x.keySet().stream().allMatch(key -> same(x.get(key), y.get(key)));
        }
        return Objects.equals(one, other);
    }
}
