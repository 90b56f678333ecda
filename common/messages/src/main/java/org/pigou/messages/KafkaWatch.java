package org.pigou.messages;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/**
 * Notices that Kafka's data were wiped. The clients would go on with offsets that no longer mean anything, so a
 * service then ends, and whatever supervises it starts it afresh.
 */
public final class KafkaWatch {
    /** "Try again", in the convention of sysexits.h. */
    public static final int EXIT_STATUS = 75;

    private static final Duration INTERVAL = Duration.ofSeconds(2);
    private static final System.Logger LOG = System.getLogger(KafkaWatch.class.getName());

    private KafkaWatch() {}

    /**
     * Calls back once, if one of these existing topics is deleted or replaced. It has a thread of its own and no
     * scheduler, since this module has no Quarkus, and each call to Kafka may block for a minute.
     */
    public static void start(Map<String, Object> kafka, List<NewTopic> topics, Runnable wiped) {
        Thread thread = new Thread(
                () -> {
                    try (Admin admin = Admin.create(kafka)) {
                        awaitWipe(admin, topics.stream().map(NewTopic::name).toList());
                        LOG.log(
                                System.Logger.Level.WARNING,
                                "Kafka has lost Pigou's topics. This service ends, to be started again.");
                        wiped.run();
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                },
                "kafka-watch");
        thread.setDaemon(true);
        thread.start();
    }

    /**
     * A broker can learn of a new topic late, so one odd answer proves nothing, least of all before a topic was seen.
     */
    private static void awaitWipe(Admin admin, List<String> topics) throws InterruptedException {
        Set<Uuid> first = null;
        for (int doubts = 0; doubts < (first == null ? 60 : 3); Thread.sleep(doubts > 0 ? 500 : INTERVAL.toMillis())) {
            try {
                Set<Uuid> ids = admin.describeTopics(topics).allTopicNames().get().values().stream()
                        .map(TopicDescription::topicId)
                        .collect(Collectors.toSet());
                first = first == null ? ids : first;
                doubts = ids.equals(first) ? 0 : doubts + 1;
            } catch (ExecutionException e) {
                doubts += e.getCause() instanceof UnknownTopicOrPartitionException ? 1 : 0;
            }
        }
    }
}
