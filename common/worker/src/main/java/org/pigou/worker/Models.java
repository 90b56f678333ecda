package org.pigou.worker;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.runtime.util.ClassPathUtils;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.pigou.messages.Json;
import org.pigou.messages.Update;
import org.pigou.model.About;
import org.pigou.model.Display;
import org.pigou.model.Fault;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.parameter.Parameters;

/** The models on this worker's class path. */
@Singleton
class Models {
    private final String service;
    private final Map<String, Model<?>> byId = new TreeMap<>();

    Models(@ConfigProperty(name = "quarkus.application.name") String service) {
        this.service = service;
        for (Model<?> model : ServiceLoader.load(Model.class)) {
            byId.put(model.about().id(), model);
        }
    }

    String service() {
        return service;
    }

    List<String> ids() {
        return List.copyOf(byId.keySet());
    }

    Model<?> get(String id) {
        Model<?> model = byId.get(id);
        if (model == null) {
            throw ModelException.invalid(
                    List.of(new Fault("#/model", "This version of " + service + " has no model \"" + id + "\".")));
        }
        return model;
    }

    List<Update.ModelCard> cards() {
        Map<String, JsonNode> examples = examples();
        return byId.values().stream().map(model -> card(model, examples)).toList();
    }

    private <P extends Record> Update.ModelCard card(Model<P> model, Map<String, JsonNode> examples) {
        About about = model.about();
        Parameters<P> parameters = Parameters.of(model.parameterType());
        P defaults = parameters.defaults(model::defaults);
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("description", about.description());
        details.put("source", about.source());
        details.put("outputs", new TreeMap<>(Map.of("summary", about.summary(), "tables", about.tables())));
        details.put(
                "presets",
                about.presets().stream()
                        .map(preset -> new PresetCard(
                                preset.id(),
                                preset.title(),
                                preset.parameters(),
                                parameters.values(model.resolve(preset.parameters()))))
                        .toList());
        Display display = model.display();
        details.put("leadingParameters", display.leading());
        details.put("charts", display.charts());
        Optional.ofNullable(display.placement()).ifPresent(placement -> details.put("placement", placement));
        details.put("answers", display.answers());
        details.put("followUps", display.followUps());
        details.put("distributionPresets", model.priors(defaults));
        details.put(
                "examples",
                examples.entrySet().stream()
                        .filter(example ->
                                example.getValue().path("model").asText().equals(about.id()))
                        .map(example -> new ExampleCard(example.getKey(), example.getValue()))
                        .toList());
        return new Update.ModelCard(about.id(), about.title(), service, parameters.schema(defaults), details);
    }

    record PresetCard(String id, String title, Map<String, Object> parameters, Map<String, Object> defaults) {}

    record ExampleCard(String file, JsonNode request) {}

    /** The project's examples folder, which the build packs with this class. */
    static Map<String, JsonNode> examples() {
        Map<String, JsonNode> examples = new TreeMap<>();
        try {
            ClassPathUtils.consumeAsPaths("examples/", folder -> {
                try (Stream<Path> files = Files.walk(folder)) {
                    for (Path file : files.filter(path -> path.toString().endsWith(".json"))
                            .toList()) {
                        examples.put("examples/" + folder.relativize(file), Json.tree(Files.readString(file)));
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return examples;
    }
}
