/**
 * Tables in files, with no HTTP or database. Start at {@code reading} for users' data, {@code writing} for results, or
 * {@code journal} for tables of regressions. Input that cannot be used raises a
 * {@link org.pigou.tabular.TableException}.
 */
package org.pigou.tabular;
