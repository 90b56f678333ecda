package org.pigou.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "upload",
        description = "Store a table as a dataset: CSV, TSV, gzip of those, .xlsx, Parquet or Stata .dta.")
final class UploadCommand implements Callable<Integer> {
    private static final int MAX_COLUMNS_SHOWN = 30;

    @Mixin
    ClientOptions client;

    @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "The file.")
    Path file = Path.of("");

    @CommandLine.Parameters(
            index = "1..*",
            paramLabel = "option=value",
            description =
                    "What the file leaves open: encoding, delimiter, decimal, dates, sheet, headerRow, missing. And name.")
    List<String> options = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        JsonNode dataset = client.gateway().upload(file, options);
        if (client.json) {
            Terminal.printJson(dataset);
            return 0;
        }
        JsonNode columns = dataset.path("columns");
        Terminal.print("Dataset " + dataset.path("id").asText() + ": " + dataset.path("rows") + " rows, "
                + columns.size() + " columns");
        Terminal.print(Terminal.columns(
                columns.valueStream()
                        .limit(MAX_COLUMNS_SHOWN)
                        .map(column -> List.of(
                                "  " + column.path("name").asText(),
                                column.path("type").asText()))
                        .toList(),
                column -> false));
        if (columns.size() > MAX_COLUMNS_SHOWN) {
            Terminal.print("  and " + (columns.size() - MAX_COLUMNS_SHOWN) + " more");
        }
        return 0;
    }
}
