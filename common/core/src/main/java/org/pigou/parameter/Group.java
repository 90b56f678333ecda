package org.pigou.parameter;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a component that is itself a parameter record. Its members stand beside the others in a request. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Group {

    /** The heading of the members in help. */
    String value();

    /** Goes before each member's name, so that one record can serve twice: usa and energyShare give usaEnergyShare. */
    String prefix() default "";

    /** Components of the record, at any depth, that are no parameters here. They keep their defaults. */
    String[] without() default {};

    /** Whether it is one of several groups of which at most one applies. Two such groups may share a parameter's name. */
    boolean alternative() default false;
}
