/**
 * Reads what workers send over Kafka, and applies it to the database. A message is acknowledged only once its effect is
 * committed. The one class is {@code Inbox}.
 */
package org.pigou.gateway.inbox;
