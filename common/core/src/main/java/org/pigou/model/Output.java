package org.pigou.model;

/** A summary value, or a column of a table. */
public record Output(String name, String unit, String meaning) {}
