/**
 * The tables that a model reads: uploaded data, and the results of earlier runs. Files, storage and HTTP are handled
 * elsewhere.
 *
 * <p>Start with {@link org.pigou.dataset.Dataset}, one table, and {@link org.pigou.dataset.Inputs}, which finds the
 * tables that a request names by id.
 */
package org.pigou.dataset;
