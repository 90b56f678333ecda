package org.pigou.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pigou.harness.Installations;
import org.pigou.harness.Kafka;
import org.pigou.harness.TrialStack;

/** The stack that most tests share: the built installation, with the probe as one more service. */
final class Stacks {
    static final Path ROOT = Path.of(System.getProperty("project.root"));
    static final int TIME_LIMIT_SECONDS = 70;

    private static TrialStack shared;

    private Stacks() {}

    static synchronized TrialStack shared() {
        if (shared == null) {
            shared = only("climate-service", "economy-service", "econometrics-service", "probe-service")
                    .with("PIGOU_TIME_LIMIT", TIME_LIMIT_SECONDS + "s")
                    // Kafka evicts a consumer that does not poll for this long, so any long job is a test.
                    .with("KAFKA_MAX_POLL_INTERVAL_MS", "20000");
            lasting(shared);
        }
        return shared;
    }

    static Kafka kafka() {
        return shared().kafka();
    }

    /** Starts a stack that lasts until the tests end. */
    static TrialStack lasting(TrialStack stack) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                stack.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
        return stack.up();
    }

    /** A stack that has only these workers, and so starts sooner. It is not yet started. */
    static TrialStack only(String... services) {
        return new TrialStack(Installations.with(Stream.of(services)
                        .collect(Collectors.toMap(
                                name -> name,
                                name -> name.equals("probe-service")
                                        ? ROOT.resolve("tests/system/target/quarkus-app")
                                        : Installations.service(name)))))
                .brief();
    }
}
