package org.pigou.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pigou.climate.gases.AllGases;
import org.pigou.climate.gases.ClimateParameters;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;

/** The folder of FaIR's example of its calibrated ensemble, and the request that runs it from 1750 to 2100. */
record PublishedFiles(Path folder) {
    private static final String SCENARIO = "medium-extension";

    /** FaIR's file of emissions under its published name, or an extract that has the scenario. */
    private String emissions() {
        String published = "extensions_1750-2500.csv";
        return Files.exists(folder.resolve(published)) ? published : "fair-extensions.csv";
    }

    /** FaIR's own run of these files, for all members or for one. */
    Peers.Answer ask(Peers peers, String... member) {
        return peers.ask(
                "all-gases",
                Stream.concat(Stream.of(folder.toString(), emissions(), SCENARIO), Stream.of(member))
                        .toList());
    }

    /** @param upload gives a file's id as a dataset */
    Map<String, ?> request(Function<Path, String> upload) {
        Function<String, String> id = name -> upload.apply(folder.resolve(name));
        return Map.of(
                "emissions", Map.of("dataset", id.apply(emissions()), "scenario", SCENARIO),
                "naturalForcing", Map.of("dataset", id.apply("volcanic_solar.csv"), "scenario", SCENARIO),
                "calibration", Map.of("dataset", id.apply("calibrated_constrained_parameters_calibration1.4.1.csv")),
                "endYear", 2100);
    }

    /** The same request with its tables in memory, and with some more parameters. */
    AllGases.Settings settings(Map<String, ?> more) {
        Map<String, Dataset> tables = new HashMap<>();
        Map<String, Object> request = new HashMap<>(request(file -> {
            tables.put(file.toString(), read(file));
            return file.toString();
        }));
        request.putAll(more);
        return new AllGases().resolve(request, Inputs.of(tables));
    }

    ClimateParameters climate() {
        return settings(Map.of()).climate();
    }

    /** Names the columns as an upload would. These files have no blanks, and each column is of one type. */
    private static Dataset read(Path file) {
        List<CSVRecord> lines;
        try (CSVParser csv = CSVParser.parse(Files.readString(file).replace("\uFEFF", ""), CSVFormat.DEFAULT)) {
            lines = csv.getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Object> columns = new LinkedHashMap<>();
        for (int c = 0; c < lines.get(0).size(); c++) {
            int column = c;
            List<String> cells =
                    lines.stream().skip(1).map(line -> line.get(column)).toList();
            String name = lines.get(0).get(c);
            columns.put(
                    name.isEmpty() ? "column" + (c + 1) : name,
                    cells.get(0).matches("-?[\\d.]+([eE][-+]?\\d+)?")
                            ? cells.stream().mapToDouble(Double::parseDouble).toArray()
                            : cells.toArray(String[]::new));
        }
        return Dataset.of(columns);
    }
}
