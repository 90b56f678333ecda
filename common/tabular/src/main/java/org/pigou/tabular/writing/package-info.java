/**
 * Writes a table of a result as CSV, Excel, Parquet or the IAMC's format, with its units and provenance. Start at
 * {@link org.pigou.tabular.writing.ResultTable}; each format has one class.
 */
package org.pigou.tabular.writing;
