package org.pigou.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.pigou.chart.Figure;
import org.pigou.chart.Svg;

/** Where --out saves a run. */
final class OutFolder {
    private final Path folder;

    OutFolder(Path folder) {
        try {
            this.folder = Files.createDirectories(folder);
        } catch (IOException e) {
            throw CommandException.usage("Cannot make the folder " + folder + ". Choose another with --out.");
        }
    }

    void save(Gateway gateway, JsonNode run) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("run.json"), run.toString());
        for (Map.Entry<String, JsonNode> table : run.at("/result/tables").properties()) {
            String name = Gateway.encode(table.getKey());
            Files.writeString(
                    folder.resolve(name + ".csv"),
                    gateway.text(Gateway.runPath(run.path("id").asText()) + "/tables/" + name + "?format=csv"));
        }
        for (Figure figure : gateway.figures(run)) {
            Files.writeString(folder.resolve(Gateway.encode(figure.name()) + ".svg"), Svg.of(figure));
        }
        Terminal.note("Saved in " + folder);
    }
}
