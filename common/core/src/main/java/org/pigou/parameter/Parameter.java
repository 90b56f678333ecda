package org.pigou.parameter;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a component of a parameter record. Its schema, validation and help all come from here. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Parameter {

    String meaning();

    /** As in the model's paper. */
    String symbol() default "";

    /**
     * Its names in the programs that users come from, such as {@code elasmu} in Nordhaus's GAMS listings. A request
     * that uses one is refused, and told the name to use.
     */
    String[] sourceNames() default {};

    String unit() default "";

    /** The least value allowed. */
    double min() default Double.NEGATIVE_INFINITY;

    /** A bound that values must exceed. */
    double above() default Double.NEGATIVE_INFINITY;

    /** The greatest value allowed. */
    double max() default Double.POSITIVE_INFINITY;

    /** The least length of an array. */
    int minItems() default 1;

    int maxItems() default 10_000;

    /** May be given although it has no default. */
    boolean optional() default false;

    /** Must be given. What the defaults hold in its place is never used. */
    boolean required() default false;
}
