/**
 * Reads a yearly series of emissions, forcing or concentration, in any form that a user may give it: inline, two columns, a
 * scenario table in the IAMC format, or another run's result. It converts units and fills gaps, with a warning for each.
 *
 * <p>Start with {@link org.pigou.climate.series.SeriesReader}, which returns a {@link org.pigou.climate.series.Series}.
 */
package org.pigou.climate.series;
