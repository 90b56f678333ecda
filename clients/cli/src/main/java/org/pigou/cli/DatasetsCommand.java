package org.pigou.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pigou.messages.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The action is a parameter, not a subcommand, so that --url counts wherever it stands. */
@Command(
        name = "datasets",
        description = "List datasets, newest first, or show or delete some.",
        footer = {"%nExamples:", "  pigou datasets", "  pigou datasets show ID", "  pigou datasets delete ID ID"})
final class DatasetsCommand implements Callable<Integer> {
    private static final int DEFAULT_LIMIT = 20;

    @Mixin
    ClientOptions client;

    @CommandLine.Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "ACTION",
            description = "list (the default), show or delete.")
    String action = "list";

    @CommandLine.Parameters(index = "1..*", paramLabel = "ID", description = "The dataset to show, or those to delete.")
    List<String> ids = new ArrayList<>();

    @Option(names = "--limit", paramLabel = "N", description = "How many to list. Default: " + DEFAULT_LIMIT + ".")
    @Nullable
    Integer limit;

    @Option(names = "--cursor", description = "Continue an earlier listing.")
    String cursor = "";

    @Override
    public Integer call() throws InterruptedException {
        boolean paged = limit != null || !cursor.isEmpty();
        if (action.equals("list") && ids.isEmpty()) {
            list();
        } else if (action.equals("show") && ids.size() == 1 && !paged) {
            show(ids.get(0));
        } else if (action.equals("delete") && !ids.isEmpty() && !paged) {
            delete();
        } else {
            throw CommandException.usage("Write pigou datasets [--limit N] [--cursor TEXT], pigou datasets show ID, "
                    + "or pigou datasets delete ID….");
        }
        return 0;
    }

    private void list() throws InterruptedException {
        JsonNode page = client.gateway()
                .get("/v1/datasets?limit=" + Objects.requireNonNullElse(limit, DEFAULT_LIMIT) + "&cursor="
                        + GatewayClient.encode(cursor));
        if (client.json) {
            Terminal.printJson(page);
            return;
        }
        List<List<String>> rows = new ArrayList<>(List.of(List.of("id", "stored", "rows", "columns", "name")));
        page.path("items").forEach(dataset -> rows.add(DatasetText.row(dataset)));
        Terminal.print(Terminal.columns(rows, column -> column == 2 || column == 3));
        if (page.hasNonNull("next")) {
            Terminal.note("For older datasets, add --cursor " + page.get("next").asText());
        }
    }

    private void show(String id) throws InterruptedException {
        GatewayClient gateway = client.gateway();
        JsonNode dataset = gateway.get(path(id));
        if (client.json) {
            Terminal.printJson(dataset);
            return;
        }
        Terminal.print(dataset.path("name").asText());
        Terminal.print(DatasetText.describe(dataset, Integer.MAX_VALUE));
        Terminal.print("");
        Terminal.print(DatasetText.head(dataset, gateway.get(path(id) + "/head")));
        dataset.path("warnings").forEach(warning -> Terminal.print("Warning: " + warning.asText()));
    }

    private void delete() throws InterruptedException {
        GatewayClient gateway = client.gateway();
        for (String id : ids) {
            gateway.delete(path(id));
            if (client.json) {
                Terminal.printJson(Json.write(Map.of("deleted", id)));
            } else {
                Terminal.print("Dataset " + id + " is deleted.");
            }
        }
    }

    private static String path(String id) {
        if (id.isBlank() || id.matches("\\.+")) {
            throw CommandException.usage("\"" + id + "\" is no dataset's id. pigou datasets lists them.");
        }
        return "/v1/datasets/" + GatewayClient.encode(id);
    }
}
