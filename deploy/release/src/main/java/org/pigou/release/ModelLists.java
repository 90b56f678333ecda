package org.pigou.release;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.ServiceLoader;
import org.pigou.model.Model;

/** Writes the ids of each service's models in its folder, so that {@code pigou run} knows which service to start. */
public final class ModelLists {
    private ModelLists() {}

    /** The argument is an installation's folder of services. */
    public static void main(String[] arguments) throws IOException {
        try (DirectoryStream<Path> services = Files.newDirectoryStream(Path.of(arguments[0]), "*-service")) {
            for (Path service : services) {
                Files.write(service.resolve("models.txt"), ids(service));
            }
        }
    }

    private static List<String> ids(Path service) throws IOException {
        URL[] jar = {service.resolve("quarkus-run.jar").toUri().toURL()};
        try (URLClassLoader classes = new URLClassLoader(jar, Model.class.getClassLoader()) {
            /** Only the service's own, since the build may have every service on its class path. */
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                return findResources(name);
            }
        }) {
            return ServiceLoader.load(Model.class, classes).stream()
                    .map(model -> model.get().about().id())
                    .toList();
        }
    }
}
