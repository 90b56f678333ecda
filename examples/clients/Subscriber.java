import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.StringDeserializer;

/**
 * Prints the summary of each run that ends. It needs Kafka's client and Jackson, which an installation has. In its
 * folder, which in a checkout is deploy/release/target/pigou:
 *
 * <pre>java -cp 'lib/*' examples/clients/Subscriber.java HOST:PORT</pre>
 */
final class Subscriber {
    private Subscriber() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers", arguments[0], "group.id", "example-subscriber", "auto.offset.reset", "earliest");
        ObjectMapper json = new ObjectMapper();
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.subscribe(List.of("pigou.results"));
            while (true) {
                for (ConsumerRecord<String, String> event : consumer.poll(Duration.ofSeconds(1))) {
                    // An event can come twice. Store what you take from it under its key, which is the run's id.
                    JsonNode run = json.readTree(event.value());
                    System.out.println(event.key() + " " + run.get("state").asText() + " " + run.at("/result/summary"));
                }
            }
        }
    }
}
