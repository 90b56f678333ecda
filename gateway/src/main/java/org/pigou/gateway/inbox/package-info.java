/**
 * Reads what workers send, and applies it to the database. A message is acknowledged only once its effect is committed.
 * Start at {@code Inbox}.
 */
package org.pigou.gateway.inbox;
