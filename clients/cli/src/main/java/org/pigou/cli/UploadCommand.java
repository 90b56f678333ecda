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
        description = "Store a table as a dataset: CSV, TSV, .xlsx, Parquet or Stata .dta, or a gzip or zip archive.")
final class UploadCommand implements Callable<Integer> {
    private static final int MAX_COLUMNS_SHOWN = 30;

    @Mixin
    ClientOptions client;

    @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "The file.")
    Path file = Path.of("");

    @CommandLine.Parameters(
            index = "1..*",
            paramLabel = "option=value",
            description = "Its name, and what the file leaves open: " + NamedFile.OPTION_NAMES + " (repeatable).")
    List<String> options = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        JsonNode dataset = client.gateway().upload(file, options);
        if (client.json) {
            Terminal.printJson(dataset);
            return 0;
        }
        Terminal.print(DatasetText.describe(dataset, MAX_COLUMNS_SHOWN));
        return 0;
    }
}
