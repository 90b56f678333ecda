package org.pigou.harness;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;

/** Installations that have other services than the built one, as links to it. */
public final class Installations {
    private Installations() {}

    public static Path service(String name) {
        return TrialStack.built().resolve("services").resolve(name);
    }

    /** An installation of the gateway and these workers' folders, by name. It lies in the build's target folder. */
    public static Path with(Map<String, Path> workers) {
        try {
            Path built = TrialStack.built();
            Path home = Files.createTempDirectory(requireNonNull(built.getParent()), "an installation");
            Files.copy(
                    built.resolve("bin/pigou"),
                    Files.createDirectory(home.resolve("bin")).resolve("pigou"),
                    StandardCopyOption.COPY_ATTRIBUTES);
            Files.createSymbolicLink(home.resolve("lib"), built.resolve("lib"));
            Files.createSymbolicLink(home.resolve("examples"), built.resolve("examples"));
            Path services = Files.createDirectory(home.resolve("services"));
            Files.createSymbolicLink(services.resolve("gateway"), service("gateway"));
            for (Map.Entry<String, Path> worker : workers.entrySet()) {
                Files.createSymbolicLink(services.resolve(worker.getKey()), worker.getValue());
            }
            return home;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
