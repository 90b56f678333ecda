package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.harness.Api;

/** Every export, read back through an upload. It runs beside WorkerIT. */
@ResourceLock(value = "shared", mode = ResourceAccessMode.READ)
class ExportsIT {
    private final Api api = Stacks.shared().api();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "parquet", "csv&notes=true"})
    void aTableComesBackWithEveryDigit(String format) throws IOException {
        String run = api.run("rice", Map.of()).path("id").asText();
        Path file = export(run, "regions", format);

        assertThat(content(api.upload(file, format.equals("xlsx") ? "?sheet=regions" : "")))
                .isEqualTo(Files.readString(export(run, "regions", "csv")));
        String text = format.equals("xlsx")
                ? part(file, "xl/sharedStrings.xml")
                : Files.readString(file, StandardCharsets.ISO_8859_1);
        assertThat(text).contains(run, "GtC/yr");
    }

    @Test
    void textThatBeginsLikeAFormulaStaysText() throws IOException {
        String run = api.submit(Map.of("model", "rice", "label", "=1+1", "parameters", Map.of()));
        api.result(run);

        assertThat(Files.readAllLines(export(run, "path", "iamc")).get(1)).contains(",'=1+1,World,");
        Path book = export(run, "path", "xlsx");
        assertThat(part(book, "xl/sharedStrings.xml")).contains("=1+1");
        assertThat(part(book, "xl/worksheets/sheet3.xml")).doesNotContain("<f>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dice", "rice", "projection"})
    void anIamcExportGivesTheProjectionThatItsRunGives(String model) throws IOException {
        String run = api.run(model, Map.of()).path("id").asText();
        JsonNode expected = projected(Map.of("run", run));

        for (String format : List.of("iamc", "pyam&notes=true")) {
            assertThat(projected(Map.of("dataset", api.upload(export(run, "path", format)))))
                    .isEqualTo(expected);
        }
    }

    @Test
    void iamcTellsRegionsLatitudesAndPercentilesApartAndRefusesWhatHasNoYears() throws IOException {
        String ensemble = api.submit(
                Map.of("model", "rice", "label", "few", "ensemble", Map.of("draws", 20, "preset", "thesis")));
        api.result(ensemble);
        String spatial = api.run("spatial-tax", Map.of()).path("id").asText();

        assertThat(export(ensemble, "quantiles", "iamc"))
                .content()
                .contains(",few (p95),CHI,Population,million,", ",few (p50),World,Emissions|CO2,GtC/yr,");
        assertThat(export(ensemble, "quantiles", "pyam"))
                .content()
                .contains(",few (p50),World,Price|Carbon,USD_2005/t C,");
        assertThat(export(spatial, "bands", "iamc")).content().contains(",latitude 5.0,Price|Carbon,");
        String balance = api.run("latitude-energy-balance", Map.of()).path("id").asText();
        assertThat(export(balance, "modes", "iamc")).content().contains("no numbers by year", "422");
    }

    private JsonNode projected(Map<String, String> emissions) {
        return api.result(api.submit(
                        "projection", Map.of("emissions", emissions, "start", "pre-industrial", "endYear", 2100)))
                .path("tables");
    }

    private Path export(String run, String table, String format) throws IOException {
        return Files.write(
                Files.createTempFile(folder, table, ""),
                api.bytes("/v1/runs/" + run + "/tables/" + table + "?format=" + format));
    }

    private String content(String dataset) {
        return api.send(api.request("/v1/datasets/" + dataset + "/content")).body();
    }

    private static String part(Path book, String name) throws IOException {
        try (ZipFile zip = new ZipFile(book.toFile())) {
            return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
