package org.pigou.gateway.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.pigou.gateway.http.Download;
import org.pigou.gateway.http.Refusal;
import org.pigou.gateway.run.OwnRuns;
import org.pigou.gateway.run.RunView;
import org.pigou.gateway.shares.Shares;
import org.pigou.gateway.shares.Ticket;
import org.pigou.messages.Json;
import org.pigou.messages.JsonParts;
import org.pigou.messages.Problem;
import org.pigou.messages.ResultUnits;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Spelling;
import org.pigou.tabular.writing.CsvWriter;
import org.pigou.tabular.writing.ExcelExport;
import org.pigou.tabular.writing.IamcExport;
import org.pigou.tabular.writing.ParquetExport;
import org.pigou.tabular.writing.ResultTable;

/** The route that downloads one table of a result, in any format. */
@Path("/v1/runs/{id}/tables/{name}")
public class TableRoutes {
    private final OwnRuns runs;
    private final Shares shares;

    enum Format implements Choice {
        JSON,
        CSV,
        XLSX,
        PARQUET,
        IAMC,
        PYAM
    }

    TableRoutes(OwnRuns runs, Shares shares) {
        this.runs = runs;
        this.shares = shares;
    }

    @GET
    @Operation(
            operationId = "getTable",
            summary = "Read one table of a run's result",
            description = "With `notes=true`, `csv` and `pyam` begin with lines of units and provenance, marked by #.")
    @APIResponse(
            responseCode = "200",
            description = "The table",
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON),
                @Content(mediaType = "text/csv"),
                @Content(mediaType = ExcelExport.MEDIA_TYPE),
                @Content(mediaType = ParquetExport.MEDIA_TYPE)
            })
    public Response table(
            @PathParam("id") String id,
            @PathParam("name") String name,
            @QueryParam("format")
                    @DefaultValue("json")
                    @Schema(enumeration = {"json", "csv", "xlsx", "parquet", "iamc", "pyam"})
                    String format,
            @QueryParam("notes") boolean notes) {
        Format chosen = Refusal.unlessChoice("format", Format.class, format);
        OwnRuns.Found found = runs.find(id);
        shares.ticket().reserve(Ticket.HEAP_PER_PARSED_BYTE * found.bytes());
        RunView run = runs.read(found);
        JsonNode result = Json.tree(run.requireResult());
        ResultTable table = tableOf(run, result, name);
        return switch (chosen) {
            case JSON ->
                Response.ok(Download.text(Json.write(table.columns())), MediaType.APPLICATION_JSON)
                        .build();
            case CSV ->
                Download.csv(name, csv -> {
                    if (notes) {
                        writeNotes(csv, table, table.columnUnits());
                    }
                    table.grid().forEach(csv::row);
                });
            case XLSX ->
                Download.of(name + ".xlsx", ExcelExport.MEDIA_TYPE, out -> ExcelExport.write(table, request(run), out));
            case PARQUET ->
                Download.of(
                        name + ".parquet",
                        ParquetExport.MEDIA_TYPE,
                        out -> ParquetExport.write(table, request(run), out));
            case IAMC -> Download.csv(name + "-iamc", new IamcExport(table)::write);
            case PYAM -> {
                IamcExport export = new IamcExport(table, chosen.id());
                Map<String, String> units = ResultUnits.full(result, name);
                yield Download.csv(name + "-pyam", csv -> {
                    if (notes) {
                        writeNotes(csv, table, new TreeMap<>(units));
                    }
                    export.writeForPyam(csv, units);
                });
            }
        };
    }

    private static void writeNotes(CsvWriter csv, ResultTable table, Map<String, String> units) {
        table.provenance().forEach((fact, value) -> csv.note(fact + ": " + value));
        units.forEach((column, unit) -> csv.note("unit of " + column + ": " + unit));
    }

    private static ResultTable tableOf(RunView run, JsonNode result, String name) {
        JsonNode tables = result.path("tables");
        if (!tables.has(name)) {
            List<String> names = tables.propertyStream().map(Map.Entry::getKey).toList();
            throw new Refusal(
                    Problem.Type.NOT_FOUND,
                    "The run has no table " + Allowed.quote(name) + "." + Spelling.advice(name, names));
        }
        ResultTable.Source source = new ResultTable.Source(
                run.id(),
                run.model(),
                run.label(),
                run.ensemble() != null,
                run.provenance().version(),
                run.provenance().commit(),
                run.finishedAt());
        return ResultTable.of(source, result, name);
    }

    /** A request that would give the run's result again. */
    private static ObjectNode request(RunView run) {
        return JsonParts.only(
                Json.write(run), "/model", "/label", "/parameters", "/ensemble", "/sweep", "/sensitivity");
    }
}
