/**
 * The transactional outbox. {@link org.pigou.gateway.outbox.Outbox} stores a message in the transaction that causes
 * it, so a crash cannot lose it. {@code OutboxRelay} then sends it to Kafka.
 */
package org.pigou.gateway.outbox;
