package org.pigou.parameter;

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
 * Warns of parameters that a user changed to no purpose. It goes by a value's difference from its default, not by
 * whether it was given, so that a run's own parameters give the same warnings when they are submitted again.
 */
public final class NoEffect {
    private final Predicate<String> changed;
    private final Consumer<String> warnings;
    private final Set<String> warned = new HashSet<>();

    public <P extends Record> NoEffect(Model<P> model, P parameters, Consumer<String> warnings) {
        this.warnings = warnings;
        Parameters<P> bridge = Parameters.of(model.parameterType());
        changed = name -> {
            Map<String, Object> others = bridge.values(parameters);
            // The defaults repeat a choice that they are given, so they must not see this one.
            Object value = others.remove(name);
            return value != null
                    && !same(
                            value,
                            bridge.values(bridge.defaults(others, model::defaults))
                                    .get(name));
        };
    }

    /** If the condition holds, warns once of each of these that was changed. The reason completes "… has no effect: ". */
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

    /** JSON does not tell 2 from 2.0. */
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
