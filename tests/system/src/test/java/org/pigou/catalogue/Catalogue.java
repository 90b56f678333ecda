package org.pigou.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Result;
import org.pigou.parameter.Parameters;

/** Every model that a service offers, run in process. */
public final class Catalogue {
    public static final Path ROOT = Path.of(System.getProperty("project.root"));

    private static final String LIST = "app/src/main/resources/META-INF/services/" + Model.class.getName();

    private Catalogue() {}

    public static List<Model<?>> models() {
        try (Stream<Path> folders = Files.list(ROOT)) {
            List<Model<?>> models = new ArrayList<>();
            for (Path list : folders.map(folder -> folder.resolve(LIST))
                    .filter(Files::exists)
                    .sorted()
                    .toList()) {
                for (String name : Files.readAllLines(list)) {
                    models.add(Class.forName(name)
                            .asSubclass(Model.class)
                            .getConstructor()
                            .newInstance());
                }
            }
            return models;
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Model<?> model(String id) {
        return models().stream()
                .filter(model -> model.about().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static Map<String, Map<String, Object>> schemas(Model<?> model) {
        return Parameters.of(model.parameterType()).properties();
    }

    static <P extends Record> List<?> required(Model<P> model) {
        Parameters<P> parameters = Parameters.of(model.parameterType());
        return (List<?>) parameters.schema(parameters.defaults(model::defaults)).getOrDefault("required", List.of());
    }

    /** Every value that a request would use. */
    static <P extends Record> Map<String, Object> resolved(Model<P> model, Map<String, Object> request) {
        return Parameters.of(model.parameterType()).values(model.resolve(request, Examples.INPUTS));
    }

    static <P extends Record> Result run(Model<P> model, Map<String, Object> request, Monitor monitor) {
        return model.run(model.resolve(request, Examples.INPUTS), monitor);
    }
}
