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
    private static final Duration RECHECK_INTERVAL = Duration.ofMillis(500);

    // A broker can learn of a new topic late, so only this many mismatches in a row prove a wipe.
    private static final int MISMATCHES_BEFORE_FIRST_SEEN = 60;
    private static final int MISMATCHES_AFTER_FIRST_SEEN = 3;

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

    /** Returns once the topics are missing, or have other ids than when they were first seen. */
    private static void awaitWipe(Admin admin, List<String> topics) throws InterruptedException {
        Set<Uuid> first = null;
        int mismatches = 0;
        while (mismatches < (first == null ? MISMATCHES_BEFORE_FIRST_SEEN : MISMATCHES_AFTER_FIRST_SEEN)) {
            try {
                Set<Uuid> ids = admin.describeTopics(topics).allTopicNames().get().values().stream()
                        .map(TopicDescription::topicId)
                        .collect(Collectors.toSet());
                first = first == null ? ids : first;
                mismatches = ids.equals(first) ? 0 : mismatches + 1;
            } catch (ExecutionException e) {
                mismatches += e.getCause() instanceof UnknownTopicOrPartitionException ? 1 : 0;
            }
            Thread.sleep((mismatches > 0 ? RECHECK_INTERVAL : INTERVAL).toMillis());
        }
    }
}
