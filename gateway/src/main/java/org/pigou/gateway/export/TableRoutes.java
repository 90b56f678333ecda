package org.pigou.gateway.export;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.pigou.gateway.http.Refusal;
import org.pigou.gateway.run.RunQueries;
import org.pigou.gateway.run.RunView;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

@Path("/v1/runs/{id}/tables/{name}")
public class TableRoutes {
    private final RunQueries runs;

    TableRoutes(RunQueries runs) {
        this.runs = runs;
    }

    @GET
    @Operation(summary = "Read one table of a run's result")
    @APIResponse(
            responseCode = "200",
            description = "The table",
            content = {@Content(mediaType = MediaType.APPLICATION_JSON), @Content(mediaType = "text/csv")})
    public Response table(
            @PathParam("id") String id,
            @PathParam("name") String name,
            @QueryParam("format") @DefaultValue("json") @Schema(enumeration = {"json", "csv"}) String format) {
        RunView run = runs.withResult(RunQueries.id(id));
        if (run.result() == null) {
            throw new Refusal(
                    Problem.Type.CONFLICT,
                    "The run is " + run.state().id() + ". Only a run that succeeded has tables.");
        }
        JsonNode tables = Json.tree(run.result()).path("tables");
        if (!tables.has(name)) {
            List<String> names =
                    tables.properties().stream().map(Map.Entry::getKey).toList();
            throw new Refusal(
                    Problem.Type.NOT_FOUND,
                    "The run has no table " + Allowed.quote(name) + "." + Spelling.advice(name, names));
        }
        return switch (format) {
            case "json" ->
                Response.ok(Json.write(tables.get(name)), MediaType.APPLICATION_JSON)
                        .build();
            case "csv" -> CsvWriter.download(name, csv -> write(tables.get(name), csv));
            default ->
                throw new Refusal(
                        Problem.Type.INVALID_INPUT,
                        "format must be \"json\" or \"csv\", not " + Allowed.quote(format) + ".");
        };
    }

    private static void write(JsonNode table, CsvWriter csv) {
        csv.row(table.properties().stream().map(Map.Entry::getKey).toArray());
        List<List<?>> columns = table.valueStream()
                .<List<?>>map(column -> Json.MAPPER.convertValue(column, List.class))
                .toList();
        for (int row = 0; !columns.isEmpty() && row < columns.get(0).size(); row++) {
            int at = row;
            csv.row(columns.stream().map(column -> column.get(at)).toArray());
        }
    }
}
