package org.pigou.parameter;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A parameter record whose components are known, but for some blanks that a list of values fills in. */
final class Template<P extends Record> {
    private record Blank(int component, Function<List<?>, @Nullable Object> value) {}

    private final Constructor<P> constructor;
    private final @Nullable Object[] components;
    private final List<Blank> blanks = new ArrayList<>();

    Template(Constructor<P> constructor) {
        this.constructor = constructor;
        components = new Object[constructor.getParameterCount()];
    }

    void set(int component, @Nullable Object value) {
        components[component] = value;
    }

    /** Leaves a component blank. Its function returns null if the values do not suit it. */
    void leaveBlank(int component, Function<List<?>, @Nullable Object> value) {
        blanks.add(new Blank(component, value));
    }

    /** Makes a group of a component. One without blanks is built now, and shared by all the records. */
    void nest(int component, Template<?> group) {
        if (group.blanks.isEmpty()) {
            set(component, group.fill(List.of()));
        } else {
            leaveBlank(component, group::fill);
        }
    }

    /** The record; null if the values do not suit one of its blanks. */
    @Nullable
    P fill(List<?> values) {
        @Nullable Object[] arguments = components.clone();
        for (Blank blank : blanks) {
            arguments[blank.component] = blank.value.apply(values);
            if (arguments[blank.component] == null) {
                return null;
            }
        }
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
