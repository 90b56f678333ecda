package org.pigou.gateway.outbox;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.health.api.Wellness;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.NewTopic;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.pigou.gateway.GatewayConfig;
import org.pigou.messages.TopicWatch;
import org.pigou.messages.Topics;

/**
 * The topics that the gateway needs: the shared ones, and the queues of every service in the catalogue. A missing one
 * counts against wellness, not readiness, since runs are still accepted.
 */
@Singleton
@Default
@Wellness
public class KafkaTopics implements HealthCheck {
    private final TopicWatch watch;
    private final int partitions;
    private volatile List<NewTopic> wanted = Topics.shared();

    KafkaTopics(@Identifier("default-kafka-broker") Map<String, Object> kafka, GatewayConfig config) {
        partitions = config.partitions();
        watch = new TopicWatch(kafka, () -> wanted, () -> Quarkus.asyncExit(TopicWatch.EXIT_STATUS));
    }

    void start(@Observes StartupEvent event) {
        watch.start();
    }

    void stop(@Observes ShutdownEvent event) {
        watch.stop();
    }

    public void serve(List<String> services) {
        wanted = Stream.concat(
                        Topics.shared().stream(),
                        services.stream().flatMap(service -> Topics.queues(service, partitions).stream()))
                .toList();
    }

    /** A queue's partitions as Kafka has them, which differ from the setting if it was made beforehand. */
    public int partitions(String queue) {
        return watch.partitions(queue).orElse(partitions);
    }

    boolean haveBeenSought() {
        return watch.hasAnswer();
    }

    Set<String> missing() {
        return watch.missing();
    }

    @Override
    public HealthCheckResponse call() {
        Optional<String> trouble = watch.trouble();
        HealthCheckResponseBuilder answer = HealthCheckResponse.named("topics").status(trouble.isEmpty());
        trouble.ifPresent(text -> answer.withData("trouble", text));
        return answer.build();
    }
}
