package org.pigou.harness;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pigou.messages.Json;

/** How the container image starts a service, as deploy/Dockerfile says. */
public final class Image {
    private Image() {}

    /** The built service in this folder of the image, with the image's command and no variables but the image's. */
    public static ProcessBuilder service(String workingDirectory) throws IOException {
        Path root = Path.of(requireNonNull(System.getProperty("project.root"), "project.root"));
        ProcessBuilder service = new ProcessBuilder()
                .directory(TrialStack.built()
                        .resolve(Path.of("/opt/pigou").relativize(Path.of(workingDirectory)))
                        .toFile());
        service.environment().clear();
        for (String line : Files.readAllLines(root.resolve("deploy/Dockerfile"))) {
            String[] words = line.split("[ =]", 3);
            switch (words[0]) {
                case "ENV" -> service.environment().put(words[1], words[2]);
                case "CMD" ->
                    service.command().addAll(List.of(Json.read(line.substring("CMD ".length()), String[].class)));
                case "ENTRYPOINT" ->
                    throw new IllegalStateException(
                            "An ENTRYPOINT would replace the base image's, which adds private certificate authorities");
                default -> {}
            }
        }
        service.command()
                .set(0, Path.of(System.getProperty("java.home"), "bin/java").toString());
        return service;
    }
}
