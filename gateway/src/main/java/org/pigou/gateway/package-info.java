/**
 * The gateway: Pigou's HTTP API. It keeps runs and datasets in PostgreSQL, and hands the computing to workers over
 * Kafka. This package holds only its settings, {@link org.pigou.gateway.GatewayConfig}. To follow a run, start at
 * {@link org.pigou.gateway.run.RunRoutes}.
 */
package org.pigou.gateway;
