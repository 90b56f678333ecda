/**
 * Drives an installed Pigou from outside, for the system tests and the benchmarks. Start at {@link
 * org.pigou.harness.TrialStack}, which starts a stack on a free port, and hands out clients of its gateway, Kafka and
 * PostgreSQL.
 */
package org.pigou.harness;
