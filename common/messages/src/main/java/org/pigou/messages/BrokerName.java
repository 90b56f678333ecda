package org.pigou.messages;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Map;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.consumer.ConsumerInterceptor;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerInterceptor;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.utils.Utils;

/**
 * Waits until a broker's name resolves, as it may not yet in a new cluster. Kafka's clients fail for good if they are
 * made before that. They configure their interceptors first, so as one, this class holds each client back on its own
 * thread while the service starts.
 */
public final class BrokerName implements ConsumerInterceptor<Object, Object>, ProducerInterceptor<Object, Object> {
    private static final System.Logger LOG = System.getLogger(BrokerName.class.getName());

    static void await(Map<String, ?> kafka) throws InterruptedException {
        String servers = String.valueOf(kafka.get(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG));
        for (int tries = 0; Arrays.stream(servers.split(",", -1)).noneMatch(BrokerName::resolves); tries++) {
            if (tries == 0) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        "Waiting for a name in KAFKA_BOOTSTRAP_SERVERS to resolve: " + servers);
            }
            Thread.sleep(500);
        }
    }

    private static boolean resolves(String server) {
        try {
            // An address that has no host is left for Kafka's client to refuse.
            return InetAddress.getAllByName(Utils.getHost(server.strip())).length > 0;
        } catch (UnknownHostException e) {
            return false;
        }
    }

    @Override
    public void configure(Map<String, ?> kafka) {
        try {
            await(kafka);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public ConsumerRecords<Object, Object> onConsume(ConsumerRecords<Object, Object> records) {
        return records;
    }

    @Override
    public ProducerRecord<Object, Object> onSend(ProducerRecord<Object, Object> record) {
        return record;
    }

    @Override
    public void onCommit(Map<TopicPartition, OffsetAndMetadata> offsets) {}

    @Override
    public void close() {}
}
