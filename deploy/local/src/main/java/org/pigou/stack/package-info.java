/**
 * Runs all of Pigou on one machine, for {@code pigou up}: a Kafka broker, PostgreSQL, the gateway and the workers, each
 * as a process of its own that is restarted if it dies.
 *
 * <p>Start with {@link org.pigou.stack.LocalStack}, which starts and stops a stack, then
 * {@link org.pigou.stack.Supervisor}, which owns its processes.
 */
package org.pigou.stack;
