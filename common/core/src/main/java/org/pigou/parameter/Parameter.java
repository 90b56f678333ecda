package org.pigou.parameter;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a component of a parameter record. Its schema, validation and help all come from here. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Parameter {

    /** What the parameter is, in words that a newcomer understands without the rest of the model. */
    String meaning();

    /** The parameter's symbol in the model's paper. */
    String symbol() default "";

    /**
     * Its names in the programs that users come from, such as {@code elasmu} in Nordhaus's GAMS listings. A request
     * that uses one is refused, and told the name to use.
     */
    String[] sourceNames() default {};

    String unit() default "";

    Mentions mentions() default Mentions.NOTHING;

    /** The least value allowed. */
    double min() default Double.NEGATIVE_INFINITY;

    /** A bound that values must exceed. */
    double above() default Double.NEGATIVE_INFINITY;

    /** The greatest value allowed. */
    double max() default Double.POSITIVE_INFINITY;

    /** The least length of an array. */
    int minItems() default 1;

    int maxItems() default 10_000;

    /** Whether the parameter may be given even though its default is null. */
    boolean optional() default false;

    /** Whether the parameter must be given. Its value among the defaults is then only a placeholder. */
    boolean required() default false;
}
