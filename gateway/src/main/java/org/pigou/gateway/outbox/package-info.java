/**
 * The transactional outbox. A message is stored as an {@link org.pigou.gateway.outbox.OutboxMessage} in the transaction
 * that causes it, so a crash cannot lose it. Start at {@link org.pigou.gateway.outbox.OutboxRelay}, which then sends it
 * to Kafka.
 */
package org.pigou.gateway.outbox;
