/**
 * Background tasks: sending again the runs that Kafka has lost, refreshing the gauges of the queues, and deleting old
 * runs and datasets. Start at {@code PeriodicTasks}.
 */
package org.pigou.gateway.maintenance;
