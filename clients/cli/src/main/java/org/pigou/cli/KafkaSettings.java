package org.pigou.cli;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerConfig;

/** How pigou watch signs in to Kafka: by the variables that the services take, or by a file of Kafka's own properties. */
final class KafkaSettings {
    private static final String PREFIX = "KAFKA_";
    private static final Pattern SECURITY = Pattern.compile(PREFIX + "(SECURITY|SASL|SSL)_.+");

    private KafkaSettings() {}

    /** KAFKA_SASL_MECHANISM is sasl.mechanism, and so on. */
    static Map<String, String> fromEnvironment(Map<String, String> variables) {
        return known(variables.entrySet().stream()
                .filter(variable -> SECURITY.matcher(variable.getKey()).matches()
                        && !variable.getValue().isBlank())
                .collect(Collectors.toMap(
                        variable -> variable.getKey()
                                .substring(PREFIX.length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        Map.Entry::getValue,
                        (first, other) -> first)));
    }

    static Map<String, String> fromFile(Path file) throws IOException {
        if (!Files.isReadable(file)) {
            throw CommandException.usage("--kafka-config names no file that can be read: " + file + ".");
        }
        Properties properties = new Properties();
        properties.load(new StringReader(
                new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "")));
        return known(properties.stringPropertyNames().stream()
                .collect(Collectors.toMap(name -> name, properties::getProperty)));
    }

    private static Map<String, String> known(Map<String, String> settings) {
        settings.keySet().stream()
                .filter(name -> !ConsumerConfig.configNames().contains(name))
                .forEach(name -> Terminal.note("Warning: Kafka's consumer has no setting " + name + "."));
        return settings;
    }
}
