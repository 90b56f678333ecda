/**
 * Reads CSV, Excel, Parquet and Stata files as people really save them: with titles, notes, decimal commas and local
 * dates. Each guess gives a warning, and what is ambiguous is refused. Start at
 * {@link org.pigou.tabular.reading.TableFile}: a {@code Grid} gives it raw cells, {@code DataRows} finds the data among
 * them, and {@code TypeInference} types each column.
 */
package org.pigou.tabular.reading;
