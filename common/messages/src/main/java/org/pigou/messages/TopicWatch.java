package org.pigou.messages;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/**
 * Creates the topics that are missing, if Kafka allows it, and notices if Kafka's data are wiped. The clients would then
 * go on with offsets that no longer mean anything, so the service ends, and whatever supervises it starts it afresh.
 *
 * <p>It has a thread of its own and no scheduler, since this module has no Quarkus.
 */
public final class TopicWatch {
    /** "Try again", in the convention of sysexits.h. */
    public static final int EXIT_STATUS = 75;

    private static final Duration INTERVAL = Duration.ofSeconds(2);
    private static final Duration RECHECK_INTERVAL = Duration.ofMillis(500);
    private static final int PATIENCE_MILLIS = 10_000;

    /** A broker can learn of a new topic late, so only this many mismatches in a row prove a wipe. */
    private static final int MISMATCHES_OF_WIPE = 3;

    private static final System.Logger LOG = System.getLogger(TopicWatch.class.getName());

    private final Supplier<List<NewTopic>> wanted;
    private final Thread thread;

    /** Each topic as it was last seen. One that comes back with another id is not the same. */
    private final Map<String, TopicDescription> seen = new ConcurrentHashMap<>();

    private final CountDownLatch complete = new CountDownLatch(1);
    private volatile Set<String> missing = Set.of();
    private volatile Optional<String> trouble = Optional.of("Kafka has not answered yet.");
    private volatile boolean answered;

    public TopicWatch(Map<String, Object> kafka, Supplier<List<NewTopic>> wanted, Runnable wiped) {
        this.wanted = wanted;
        thread = new Thread(() -> run(kafka, wiped), "topic-watch");
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public void stop() {
        thread.interrupt();
    }

    /** Returns once all the topics have been seen. */
    public void awaitAll() throws InterruptedException {
        complete.await();
    }

    /** Whether Kafka has ever told which topics it has. */
    public boolean hasAnswer() {
        return answered;
    }

    public Set<String> missing() {
        return missing;
    }

    /** What is wrong and its cure, for a health check. */
    public Optional<String> trouble() {
        return trouble;
    }

    public Optional<Integer> partitions(String topic) {
        return Optional.ofNullable(seen.get(topic))
                .map(known -> known.partitions().size());
    }

    private void run(Map<String, Object> kafka, Runnable wiped) {
        try {
            BrokerName.await(kafka);
            Admin admin = Admin.create(kafka);
            try {
                awaitWipe(admin);
            } finally {
                admin.close(Duration.ZERO);
            }
            LOG.log(
                    System.Logger.Level.WARNING,
                    "Kafka has lost Pigou's topics. This service ends, to be started again.");
            wiped.run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void awaitWipe(Admin admin) throws InterruptedException {
        int mismatches = 0;
        while (mismatches < MISMATCHES_OF_WIPE) {
            try {
                mismatches = check(admin) ? 0 : mismatches + 1;
            } catch (ExecutionException e) {
                report("Kafka does not answer: " + e.getCause());
            }
            Thread.sleep((mismatches > 0 || trouble.isPresent() ? RECHECK_INTERVAL : INTERVAL).toMillis());
        }
    }

    /** False if a topic that was seen before is gone or replaced. */
    private boolean check(Admin admin) throws ExecutionException, InterruptedException {
        List<NewTopic> topics = wanted.get();
        Map<String, KafkaFuture<TopicDescription>> described = admin.describeTopics(
                        topics.stream().map(NewTopic::name).toList(),
                        new DescribeTopicsOptions().timeoutMs(PATIENCE_MILLIS))
                .topicNameValues();
        List<NewTopic> absent = new ArrayList<>();
        for (NewTopic topic : topics) {
            TopicDescription before = seen.get(topic.name());
            try {
                TopicDescription now =
                        requireNonNull(described.get(topic.name())).get();
                if (before != null && !before.topicId().equals(now.topicId())) {
                    return false;
                }
                seen.put(topic.name(), now);
            } catch (ExecutionException e) {
                boolean unknown = e.getCause() instanceof UnknownTopicOrPartitionException;
                if (!unknown && !(e.getCause() instanceof TopicAuthorizationException)) {
                    throw e;
                }
                if (unknown && before != null) {
                    return false;
                }
                absent.add(topic);
            }
        }
        create(admin, absent);
        return true;
    }

    /** Only for those that are absent: without the right to create, Kafka refuses even a topic that exists. */
    private void create(Admin admin, List<NewTopic> absent) throws InterruptedException {
        Map<String, String> refused = new TreeMap<>();
        for (Map.Entry<String, KafkaFuture<Void>> creation : admin.createTopics(
                        absent, new CreateTopicsOptions().timeoutMs(PATIENCE_MILLIS))
                .values()
                .entrySet()) {
            try {
                creation.getValue().get();
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof TopicExistsException)) {
                    refused.put(creation.getKey(), String.valueOf(e.getCause()));
                }
            }
        }
        missing = Set.copyOf(refused.keySet());
        answered = true;
        if (refused.isEmpty()) {
            trouble = Optional.empty();
            complete.countDown();
        } else {
            report("Kafka lacks the topics " + String.join(", ", refused.keySet())
                    + ". Create them, or allow Pigou to. Kafka said: "
                    + refused.values().iterator().next());
        }
    }

    private void report(String text) {
        if (!trouble.equals(Optional.of(text))) {
            LOG.log(System.Logger.Level.WARNING, text);
        }
        trouble = Optional.of(text);
    }
}
