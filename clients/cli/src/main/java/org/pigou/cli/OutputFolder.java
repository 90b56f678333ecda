package org.pigou.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.pigou.chart.Figure;
import org.pigou.chart.Svg;
import org.pigou.messages.Disks;

/** The folder that --out names, in which a run is saved with its tables and charts. */
final class OutputFolder {
    private final Path folder;

    OutputFolder(Path folder) {
        try {
            this.folder = Files.createDirectories(folder);
        } catch (IOException e) {
            throw CommandException.usage("Cannot make the folder " + folder
                    + (Disks.isFull(e) ? ": its disk is full" : "") + ". Choose another with --out.");
        }
    }

    void save(GatewayClient gateway, JsonNode run) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("run.json"), run.toString());
        for (Map.Entry<String, JsonNode> table : run.at("/result/tables").properties()) {
            String name = GatewayClient.encode(table.getKey());
            Files.writeString(
                    folder.resolve(name + ".csv"),
                    gateway.text(GatewayClient.runPath(run.path("id").asText()) + "/tables/" + name + "?format=csv"));
        }
        for (Figure figure : gateway.figures(run)) {
            Files.writeString(folder.resolve(GatewayClient.encode(figure.name()) + ".svg"), Svg.of(figure));
        }
        Terminal.note("Saved in " + folder);
    }
}
