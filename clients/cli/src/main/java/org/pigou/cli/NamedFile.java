package org.pigou.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pigou.messages.Ids;

/**
 * A file that a request names in place of a dataset, with the options of its upload. A request file gives them as
 * {"dataset": {"file": PATH, "sheet": …}}, or beside the path, as {"dataset": PATH, "sheet": …}.
 */
final class NamedFile {
    static final String OPTION_NAMES =
            "name, encoding, delimiter, decimal, dates, sheet, member, headerRow, dataRow, missing";
    static final List<String> OPTIONS = List.of(OPTION_NAMES.split(", "));
    /** The one option that may be given several times. */
    static final String REPEATABLE = "missing";

    private static final String DATASET = "dataset";
    private static final String PARAMETERS = "parameters.";

    /** As name=value would call its parameter, such as emissions.dataset. */
    final String place;

    final String path;

    private final ObjectNode owner;
    private final Map<String, List<String>> options = new TreeMap<>();
    private final Set<String> overridden = new HashSet<>();

    private NamedFile(String place, ObjectNode owner) {
        this.place = place.startsWith(PARAMETERS) ? place.substring(PARAMETERS.length()) : place;
        this.owner = owner;
        JsonNode value = owner.get(DATASET);
        path = (value.isObject() ? value.get("file") : value).asText();
        value.forEachEntry((option, given) -> {
            if (!option.equals("file")) {
                put(option, given);
            }
        });
    }

    static List<NamedFile> in(JsonNode request) {
        List<NamedFile> files = new ArrayList<>();
        collect(request, "", files);
        return files;
    }

    private static void collect(JsonNode node, String prefix, List<NamedFile> files) {
        JsonNode value = node.path(DATASET);
        if (value.path("file").isTextual()
                || (value.isTextual() && Ids.parse(value.asText()).isEmpty())) {
            files.add(new NamedFile(prefix + DATASET, (ObjectNode) node));
        }
        node.forEachEntry((name, member) -> collect(member, prefix + name + ".", files));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            collect(node.get(i), prefix + i + ".", files);
        }
    }

    /** The options that stand beside the path, or the model's parameters that happen to share their names. */
    List<String> neighbours() {
        return OPTIONS.stream().filter(owner::has).toList();
    }

    /** Moves a member that stands beside the path from the request to the upload. */
    void take(String option) {
        put(option, owner.remove(option));
    }

    /** Whether this is the file of a parameter, such as emissions or emissions.dataset. */
    boolean belongsTo(String parameter) {
        return place.equals(parameter) || place.equals(parameter + "." + DATASET);
    }

    /** Sets an option from the command line, over what the request file says. */
    void override(String option, String text) {
        if (overridden.add(option)) {
            options.remove(option);
        } else if (!option.equals(REPEATABLE)) {
            throw givenTwice(option);
        }
        options.computeIfAbsent(option, first -> new ArrayList<>()).add(text);
    }

    /** Each as option=value. */
    List<String> options() {
        return options.entrySet().stream()
                .flatMap(option -> option.getValue().stream().map(text -> option.getKey() + "=" + text))
                .toList();
    }

    void replaceBy(String id) {
        owner.put(DATASET, id);
    }

    /** How the command line gives this file an option. */
    String optionExample() {
        return place.replaceFirst("\\.dataset$", "") + ".OPTION=VALUE";
    }

    private void put(String option, JsonNode given) {
        List<JsonNode> values = given.isArray() && option.equals(REPEATABLE)
                ? given.valueStream().toList()
                : List.of(given);
        if (values.isEmpty() || !values.stream().allMatch(value -> value.isTextual() || value.isNumber())) {
            throw CommandException.usage("The option " + option + " of " + path + " must be a text or a number"
                    + (option.equals(REPEATABLE) ? ", or an array of some." : "."));
        }
        if (options.put(option, values.stream().map(JsonNode::asText).toList()) != null) {
            throw givenTwice(option);
        }
    }

    private CommandException givenTwice(String option) {
        return CommandException.usage("The option " + option + " of " + path + " is given twice. Keep one.");
    }
}
