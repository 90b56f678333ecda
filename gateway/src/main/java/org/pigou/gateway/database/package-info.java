/**
 * What the other packages need of PostgreSQL beyond Hibernate: notifications, kinds of failure, binary results and
 * sortable ids. Start at {@link org.pigou.gateway.database.Notifications}, by which gateways hear of each other's
 * changes.
 */
package org.pigou.gateway.database;
