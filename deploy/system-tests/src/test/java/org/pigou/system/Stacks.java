package org.pigou.system;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Predicate;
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
            shared = new TrialStack(installation(name -> true))
                    .brief()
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

    /** With one service only, which starts sooner. */
    static TrialStack only(String service) {
        return new TrialStack(installation(name -> name.equals(service) || name.equals("gateway"))).brief();
    }

    private static Path installation(Predicate<String> wanted) {
        try {
            Path target = ROOT.resolve("deploy/system-tests/target");
            Path home = Files.createTempDirectory(target, "an installation");
            Path built = TrialStack.built();
            Files.copy(
                    built.resolve("bin/pigou"),
                    Files.createDirectory(home.resolve("bin")).resolve("pigou"),
                    StandardCopyOption.COPY_ATTRIBUTES);
            Files.createSymbolicLink(home.resolve("lib"), built.resolve("lib"));
            Files.createSymbolicLink(home.resolve("examples"), built.resolve("examples"));
            Path services = Files.createDirectory(home.resolve("services"));
            if (wanted.test("probe-service")) {
                Files.createSymbolicLink(services.resolve("probe-service"), target.resolve("quarkus-app"));
            }
            for (File service : built.resolve("services").toFile().listFiles((folder, name) -> wanted.test(name))) {
                Files.createSymbolicLink(services.resolve(service.getName()), service.toPath());
            }
            return home;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
