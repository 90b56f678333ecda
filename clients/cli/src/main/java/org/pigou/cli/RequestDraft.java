package org.pigou.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.messages.Json;

/**
 * A request as the command line gives it: a file or a model's id, with parameters as name=value. {@link #complete}
 * turns it into one that the gateway accepts.
 */
final class RequestDraft {
    private static final int MAX_FILE_BYTES = 16 << 20;

    private final ObjectNode request;
    private final Path folder;
    private final List<Map.Entry<String, String>> assignments;

    RequestDraft(String subject, List<String> assignmentTexts, @Nullable String label) throws IOException {
        boolean file = subject.equals("-")
                || subject.contains("/")
                || subject.contains(".")
                || Files.isRegularFile(Path.of(subject));
        request = file ? read(subject) : Json.MAPPER.createObjectNode().put("model", subject);
        folder = Path.of(subject).resolveSibling("");
        if (label != null) {
            request.put("label", label);
        }
        assignments = assignmentTexts.stream().map(RequestDraft::split).toList();
        Set<String> names = new HashSet<>();
        for (Map.Entry<String, String> assignment : assignments) {
            String name = assignment.getKey();
            if (!names.add(name) && !lastPart(name).equals(NamedFile.REPEATABLE)) {
                throw givenTwice(name);
            }
        }
    }

    private static CommandException givenTwice(String name) {
        return CommandException.usage(name + " is given twice. Keep one.");
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    static Map.Entry<String, String> split(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw CommandException.usage("Cannot read \"" + assignment + "\". Write name=value, without spaces.");
        }
        return Map.entry(assignment.substring(0, equals), assignment.substring(equals + 1));
    }

    /** The request's model, unless it may name other runs, and so need other models too. */
    Optional<String> onlyModel() {
        boolean mayNameRuns = request.findParent("run") != null
                || assignments.stream().anyMatch(given -> (given.getKey() + given.getValue()).contains("run"));
        return mayNameRuns
                ? Optional.empty()
                : Optional.ofNullable(request.path("model").textValue());
    }

    /**
     * Finishes the request. Gives each name=value the type in the model's schema (vintage=2007 is text, but
     * timePreference=0 is a number), uploads datasets named by a path, and submits runs named by a path.
     */
    JsonNode complete(GatewayClient gateway) throws IOException, InterruptedException {
        Map<Path, String> submitted = new LinkedHashMap<>();
        complete(gateway, submitted);
        submitted.forEach((file, id) -> Terminal.note(file.getFileName() + " is run " + id));
        return request;
    }

    /** Finishes the request, reusing the runs in {@code submitted}: see {@link #submitOnce}. */
    JsonNode complete(GatewayClient gateway, Map<Path, String> submitted) throws IOException, InterruptedException {
        Map<List<Object>, String> uploaded = new HashMap<>();
        for (NamedFile file : assignAll(gateway)) {
            List<Object> upload = List.of(locate(file.path), file.options());
            if (!uploaded.containsKey(upload)) {
                uploaded.put(upload, upload(file, gateway));
            }
            file.replaceBy(requireNonNull(uploaded.get(upload)));
        }
        for (JsonNode object : request.findParents("run")) {
            if (object.get("run").asText().endsWith(".json")) {
                Path file = locate(object.get("run").asText());
                ((ObjectNode) object).put("run", submitOnce(file, gateway, submitted));
            }
        }
        return request;
    }

    /** Applies each name=value to a parameter or to an upload, and returns the files to upload. */
    private List<NamedFile> assignAll(GatewayClient gateway) throws InterruptedException {
        boolean assignable = request.path("model").isTextual()
                && (!request.hasNonNull("parameters")
                        || request.get("parameters").isObject());
        boolean needsSchema = !assignments.isEmpty()
                || NamedFile.in(request).stream()
                        .anyMatch(file -> !file.neighbours().isEmpty());
        if (!assignable || !needsSchema) {
            return NamedFile.in(request);
        }
        JsonNode schema = gateway.get("/v1/models/"
                        + GatewayClient.encode(request.path("model").asText()))
                .path("parameters");
        // A model's own parameter keeps its name, even if an option has it too.
        Predicate<String> isOption = name -> NamedFile.OPTIONS.contains(lastPart(name))
                && !schema.path("properties").has(name);
        Set<String> assigned = new HashSet<>();
        Consumer<Map.Entry<String, String>> setParameter = assignment -> {
            if (!assigned.add(assignment.getKey())) {
                throw givenTwice(assignment.getKey());
            }
            Assignments.assign(
                    request.withObjectProperty("parameters"), schema, assignment.getKey(), assignment.getValue());
        };
        assignments.stream().filter(given -> !isOption.test(given.getKey())).forEach(setParameter);
        List<NamedFile> files = NamedFile.in(request);
        for (NamedFile file : files) {
            file.neighbours().stream()
                    .filter(name -> !file.place.equals("dataset") || isOption.test(name))
                    .forEach(file::take);
        }
        assignments.stream()
                .filter(given -> isOption.test(given.getKey()))
                .forEach(given -> fileFor(given.getKey(), files)
                        .ifPresentOrElse(
                                file -> file.override(lastPart(given.getKey()), given.getValue()),
                                () -> setParameter.accept(given)));
        return files;
    }

    /** The file that an option such as emissions.sheet is for. A bare sheet is for the only file. */
    private Optional<NamedFile> fileFor(String name, List<NamedFile> files) {
        String parameter = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        List<NamedFile> meant = files.stream()
                .filter(file -> parameter.isEmpty() || file.belongsTo(parameter))
                .toList();
        if (meant.size() > 1) {
            throw CommandException.usage(name + " may be meant for any of several files. Write "
                    + meant.stream().map(NamedFile::optionExample).collect(Collectors.joining(" or ")) + ".");
        }
        JsonNode target =
                request.at(("/parameters." + parameter).replace('.', '/').replaceFirst("/$", ""));
        if (meant.isEmpty() && (lastPart(parameter).equals("dataset") || target.findValue("dataset") != null)) {
            throw CommandException.usage(name + " is an option of an upload, but is given for no file. "
                    + "Name the file in place of the dataset, or leave the option out.");
        }
        return meant.stream().findFirst();
    }

    private String upload(NamedFile file, GatewayClient gateway) throws IOException, InterruptedException {
        Path path = locate(file.path);
        try {
            return gateway.upload(path, file.options()).path("id").asText();
        } catch (CommandException refusal) {
            if (refusal.status() != Pigou.BAD_USAGE || !Files.isRegularFile(path)) {
                throw refusal;
            }
            String advice = file.path + " was not read. It takes an option as " + file.optionExample() + ".";
            throw new CommandException(
                    refusal.status(),
                    Stream.concat(refusal.lines().stream(), Stream.of(advice)).toList());
        }
    }

    /** A path in a request file is relative to that file. One on the command line is relative to the working folder. */
    private Path locate(String name) {
        return assignments.stream()
                        .anyMatch(given -> !NamedFile.OPTIONS.contains(lastPart(given.getKey()))
                                && given.getValue().contains(name))
                ? Path.of(name)
                : folder.resolve(name);
    }

    /**
     * Submits a request file unless that was done already, and returns its run's id.
     *
     * @param submitted the run's id for each file so far; an empty id marks a file whose own inputs are still being
     *     submitted, which is how a circular reference is detected
     */
    static String submitOnce(Path file, GatewayClient gateway, Map<Path, String> submitted)
            throws IOException, InterruptedException {
        Path key = file.toAbsolutePath().normalize();
        String known = submitted.putIfAbsent(key, "");
        if ("".equals(known)) {
            throw CommandException.usage(file + " needs its own run. Break the circle.");
        }
        if (known != null) {
            return known;
        }
        String id = gateway.submit(new RequestDraft(file.toString(), List.of(), null).complete(gateway, submitted))
                .path("id")
                .asText();

        submitted.put(key, id);
        return id;
    }

    private static ObjectNode read(String name) throws IOException {
        if (!name.equals("-") && (!Files.exists(Path.of(name)) || Files.isDirectory(Path.of(name)))) {
            throw CommandException.usage("There is no file " + name + ".");
        }
        try (InputStream in = name.equals("-") ? System.in : Files.newInputStream(Path.of(name))) {
            byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
            if (bytes.length <= MAX_FILE_BYTES && Json.MAPPER.readTree(bytes) instanceof ObjectNode object) {
                return object;
            }
            throw CommandException.usage(
                    name + " is no request. It must hold one small JSON object, such as {\"model\": \"dice\"}.");
        } catch (JsonProcessingException e) {
            throw CommandException.usage(name + " is not valid JSON: " + Json.explain(e) + ".");
        }
    }
}
