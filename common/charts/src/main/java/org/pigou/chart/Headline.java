package org.pigou.chart;

/**
 * A value that a result leads with, as text for a person. Programs read the numbers from the result itself.
 *
 * @param name the summary value, or the term of a coefficient
 * @param value rounded to the digits that mean something; a range, for a sweep
 * @param unit empty if there is none
 * @param detail what kind of value it is, and its uncertainty, such as "standard error 0.18"; may be empty
 */
public record Headline(String name, String title, String value, String unit, String detail) {}
