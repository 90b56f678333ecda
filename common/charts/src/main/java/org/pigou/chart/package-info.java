/**
 * Turns a run's result into figures, for the web page, the terminal, saved files and the report of the papers.
 *
 * <p>Start with {@link org.pigou.chart.Figures}, which picks the figures of a run, and {@link org.pigou.chart.Figure},
 * which holds data but no styling. The script figure.js styles them, in the browser or through
 * {@link org.pigou.chart.Svg}.
 */
package org.pigou.chart;
