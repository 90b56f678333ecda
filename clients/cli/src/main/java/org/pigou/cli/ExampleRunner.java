package org.pigou.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pigou.reproduce.Paper;
import org.pigou.reproduce.Runner;
import org.pigou.stack.Installation;

/** Runs the installation's examples on a gateway. An example that several others take as input is run only once. */
final class ExampleRunner implements Runner {
    private final Path examples = Installation.current().examples();
    private final Map<Path, String> submitted = new HashMap<>();
    private final GatewayClient gateway;

    ExampleRunner(GatewayClient gateway) {
        this.gateway = gateway;
    }

    @Override
    public JsonNode run(String subject, String... assignments) {
        try {
            boolean isFile = subject.endsWith(".json");
            String id = isFile && assignments.length == 0
                    ? RequestDraft.submitOnce(examples.resolve(subject), gateway, submitted)
                    : gateway.submit(new RequestDraft(
                                            isFile ? examples.resolve(subject).toString() : subject,
                                            List.of(assignments),
                                            null)
                                    .complete(gateway, submitted))
                            .path("id")
                            .asText();
            JsonNode run = gateway.poll(id);
            while (!RunText.hasEnded(run)) {
                run = gateway.poll(id);
            }
            if (!run.hasNonNull("result")) {
                throw new Paper.RunFailed(subject + ": " + RunText.status(run) + ". "
                        + run.at("/error/detail").asText(""));
            }
            return run;
        } catch (IOException | InterruptedException e) {
            throw CommandException.failure(subject + " could not be run: " + e);
        }
    }

    @Override
    public Map<String, double[]> draws(JsonNode ensemble) {
        try {
            // Only failed draws add a text column, so in any dataset accepted here, splitting at commas is safe.
            List<String> lines = gateway.text("/v1/datasets/"
                            + ensemble.at("/result/summary/dataset").asText() + "/content")
                    .lines()
                    .toList();
            if (ensemble.at("/result/summary/failedDraws").asInt() > 0) {
                throw new Paper.RunFailed("Draws of run " + ensemble.path("id").asText() + " failed.");
            }
            String[] names = lines.get(0).split(",", -1);
            double[][] columns = new double[names.length][lines.size() - 1];
            for (int row = 1; row < lines.size(); row++) {
                String[] cells = lines.get(row).split(",", -1);
                for (int c = 0; c < names.length; c++) {
                    columns[c][row - 1] = cells[c].isEmpty() ? Double.NaN : Double.parseDouble(cells[c]);
                }
            }
            return IntStream.range(0, names.length).boxed().collect(Collectors.toMap(c -> names[c], c -> columns[c]));
        } catch (InterruptedException e) {
            throw CommandException.failure("Interrupted.");
        }
    }
}
