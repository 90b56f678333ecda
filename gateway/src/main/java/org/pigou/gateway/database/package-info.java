/**
 * What the other packages need of PostgreSQL beyond Hibernate: plain SQL, kinds of failure, notifications, poolers
 * and sortable ids. Start at {@link org.pigou.gateway.database.DatabaseWatch}.
 */
package org.pigou.gateway.database;
