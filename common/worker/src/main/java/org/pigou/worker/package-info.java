/**
 * The runtime that turns the models on its class path into a service that takes jobs from Kafka. It names no model.
 * Follow a job from {@code JobConsumer} through {@code JobRunner} to {@code Computations}. The settings are in
 * {@link org.pigou.worker.WorkerConfig}.
 */
package org.pigou.worker;
