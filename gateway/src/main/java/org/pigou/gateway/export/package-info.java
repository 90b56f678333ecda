/**
 * The routes that give a result as a file: a table, a chart, or regressions side by side. Start at
 * {@link org.pigou.gateway.export.TableRoutes}. The formats themselves are in the modules tabular and charts.
 */
package org.pigou.gateway.export;
