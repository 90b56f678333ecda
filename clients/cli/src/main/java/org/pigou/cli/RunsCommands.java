package org.pigou.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that read or change stored runs. */
final class RunsCommands {
    private RunsCommands() {}

    @Command(name = "runs", description = "List runs, newest first.")
    static final class Runs implements Callable<Integer> {
        @Mixin
        ClientOptions client;

        @Option(names = "--model", paramLabel = "ID", description = "Only this model's.")
        String model = "";

        @Option(names = "--state", description = "Only those queued, running, succeeded, failed or cancelled.")
        String state = "";

        @Option(names = "--label", paramLabel = "TEXT", description = "Only those with exactly this label.")
        String label = "";

        @Option(names = "--limit", paramLabel = "N", description = "How many. Default: 20.")
        int limit = 20;

        @Option(names = "--cursor", description = "Continue an earlier listing.")
        String cursor = "";

        @Override
        public Integer call() throws InterruptedException {
            String filters =
                    Map.of("model", model, "state", state, "label", label, "cursor", cursor).entrySet().stream()
                            .filter(filter -> !filter.getValue().isEmpty())
                            .map(filter -> "&" + filter.getKey() + "=" + GatewayClient.encode(filter.getValue()))
                            .collect(Collectors.joining());
            JsonNode page = client.gateway().get("/v1/runs?limit=" + limit + filters);
            if (client.json) {
                Terminal.printJson(page);
                return 0;
            }
            List<List<String>> rows = new ArrayList<>(List.of(List.of("id", "submitted", "model", "state", "label")));
            page.path("items").forEach(run -> rows.add(RunText.row(run)));
            Terminal.print(Terminal.columns(rows, column -> false));
            if (page.hasNonNull("next")) {
                Terminal.note("For older runs, add --cursor " + page.get("next").asText());
            }
            return 0;
        }
    }

    @Command(name = "show", description = "Print a run and its result.")
    static final class Show implements Callable<Integer> {
        @Mixin
        ClientOptions client;

        @CommandLine.Parameters(paramLabel = "ID", description = "The run.")
        String id = "";

        @Option(
                names = "--out",
                paramLabel = "DIR",
                description = "Save the run as run.json, each table as CSV and each chart as SVG.")
        @Nullable
        Path out;

        @Override
        public Integer call() throws IOException, InterruptedException {
            GatewayClient gateway = client.gateway();
            JsonNode run = gateway.get(GatewayClient.runPath(id));
            if (out != null) {
                new OutputFolder(out).save(gateway, run);
            }
            return RunText.report(gateway, run, client.json);
        }
    }

    @Command(name = "cancel", description = "Cancel a run, and stop its computation.")
    static final class Cancel implements Callable<Integer> {
        @Mixin
        ClientOptions client;

        @CommandLine.Parameters(paramLabel = "ID", description = "The run.")
        String id = "";

        @Override
        public Integer call() throws InterruptedException {
            JsonNode run = client.gateway().post(GatewayClient.runPath(id) + "/cancel");
            if (client.json) {
                Terminal.printJson(run);
            } else {
                Terminal.print(RunText.status(run)
                        + (run.path("state").asText().equals("cancelled") ? "" : " before it could be cancelled"));
            }
            return 0;
        }
    }
}
