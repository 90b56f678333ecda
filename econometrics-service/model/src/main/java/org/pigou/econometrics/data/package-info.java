/**
 * A dataset as the estimators read it: numbers, factors, dates, and the order of a panel. Start at {@link
 * org.pigou.econometrics.data.Frame}, which evaluates expressions. {@code Workspace} holds a run's share of the memory,
 * its progress and its warnings.
 */
package org.pigou.econometrics.data;
