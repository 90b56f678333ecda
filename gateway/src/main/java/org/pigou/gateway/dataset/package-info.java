/**
 * Stores users' files, and the datasets that models derive, as typed tables in PostgreSQL. Start at
 * {@link org.pigou.gateway.dataset.UploadRoutes}, then {@code Uploads}. The parsing is in
 * {@link org.pigou.tabular.reading}.
 */
package org.pigou.gateway.dataset;
