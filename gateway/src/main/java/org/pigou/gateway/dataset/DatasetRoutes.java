package org.pigou.gateway.dataset;

import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.function.Uncheck;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.access.Caller;
import org.pigou.gateway.database.Sql;
import org.pigou.gateway.http.Download;
import org.pigou.gateway.http.Page;
import org.pigou.gateway.http.Refusal;
import org.pigou.gateway.shares.Shares;
import org.pigou.gateway.shares.Ticket;
import org.pigou.messages.DatasetInfo;
import org.pigou.messages.Ids;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.parameter.Allowed;
import org.pigou.tabular.writing.CsvWriter;

/** The routes that list, read and delete datasets. */
@Path("/v1/datasets")
public class DatasetRoutes {
    private static final int HEAD_ROWS = 20;

    private static final long LARGEST_PAGE_BYTES = 4 << 20;

    /** The heap of one stored part and its rows. A part has a megabyte, and one row more. */
    private static final long HEAP_PER_PART = 8 << 20;

    /** The next page begins after the cursor in {@code next}, which is null on the last. */
    public record DatasetPage(
            List<DatasetInfo> items,
            @Schema(nullable = true) @Nullable UUID next) {}

    private final Caller caller;
    private final Shares shares;
    private final Sql sql;
    private final Datasets datasets;
    private final DatasetParts parts;

    DatasetRoutes(Datasets datasets, DatasetParts parts, Caller caller, Shares shares, Sql sql) {
        this.shares = shares;
        this.sql = sql;
        this.caller = caller;
        this.datasets = datasets;
        this.parts = parts;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(operationId = "listDatasets", summary = "List datasets, newest first")
    public DatasetPage list(@BeanParam Page page) {
        Page.Selection selected = page.select(
                sql,
                "dataset",
                "listed_as",
                Map.of("owner", caller.user()),
                "octet_length(description)",
                LARGEST_PAGE_BYTES);
        shares.ticket().reserve(Ticket.HEAP_PER_PARSED_BYTE * selected.bytes());
        return new DatasetPage(datasets.newestFirst(selected.ids()), selected.next());
    }

    @GET
    @Path("/{id}")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(operationId = "getDataset", summary = "Describe a dataset")
    public DatasetInfo describe(@PathParam("id") String id) {
        return get(id, 0);
    }

    @GET
    @Path("/{id}/content")
    @Operation(
            operationId = "getDatasetContent",
            summary = "Read a dataset's table as it was understood, or its original file")
    @APIResponse(
            responseCode = "200",
            description = "The table or the file",
            content = {
                @Content(mediaType = "text/csv"),
                @Content(mediaType = MediaType.APPLICATION_JSON),
                @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM)
            })
    public Response content(
            @PathParam("id") String id,
            @QueryParam("format") @DefaultValue("csv") @Schema(enumeration = {"csv", "json", "original"})
                    String format) {
        DatasetInfo info = get(id, HEAP_PER_PART);
        String stem = info.name().replaceFirst("\\..*", "");
        // A dataset that a model derived came from no file.
        return switch (format.equals("original") && info.bytes() == 0 ? "csv" : format) {
            case "csv" -> Download.csv(stem, csv -> writeCsv(info, csv));
            case "json" ->
                Download.of(stem + ".json", MediaType.APPLICATION_JSON, out -> TypedJson.write(info, parts, out));
            case "original" -> bytes(info, DatasetParts.Kind.ORIGINAL);
            // The workers' format, which is not part of the public contract.
            case "blocks" -> bytes(info, DatasetParts.Kind.TABLE);
            default ->
                throw new Refusal(
                        Problem.Type.INVALID_INPUT,
                        "format must be \"csv\", \"json\" or \"original\", not " + Allowed.quote(format) + ".");
        };
    }

    @GET
    @Path("/{id}/head")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(operationId = "getDatasetHead", summary = "Read a dataset's first rows, each as an array")
    @APIResponse(
            responseCode = "200",
            description = "The rows",
            content = @Content(schema = @Schema(type = SchemaType.ARRAY)))
    public StreamingOutput head(@PathParam("id") String id) {
        DatasetInfo info = get(id, HEAP_PER_PART);
        return out -> {
            try (SequenceWriter rows = Json.MAPPER
                    .writer()
                    .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                    .writeValuesAsArray(out)) {
                parts.readRows(info, HEAD_ROWS, row -> Uncheck.run(() -> rows.write(row)));
            }
        };
    }

    @DELETE
    @Path("/{id}")
    @Operation(operationId = "deleteDataset", summary = "Delete a dataset, unless an unfinished run needs it")
    public void delete(@PathParam("id") String id) {
        datasets.delete(id);
    }

    /** Reserves the memory for its description, and so much besides. */
    private DatasetInfo get(String id, long besides) {
        long described = Ids.parse(id).stream()
                .flatMap(key -> sql
                        .column(
                                Integer.class,
                                "select octet_length(description) from dataset where id = ? and owner = ?",
                                key,
                                caller.user())
                        .stream())
                .mapToLong(bytes -> bytes)
                .sum();
        shares.ticket().reserve(Ticket.HEAP_PER_PARSED_BYTE * described + besides);
        return datasets.get(id);
    }

    private void writeCsv(DatasetInfo info, CsvWriter csv) throws IOException {
        csv.row(info.columns().stream().map(DatasetInfo.ColumnInfo::name).toArray());
        parts.readRows(info, info.rows(), csv::row);
    }

    private Response bytes(DatasetInfo info, DatasetParts.Kind kind) {
        return Download.of(
                info.name(), MediaType.APPLICATION_OCTET_STREAM, out -> parts.read(info.id(), kind, out::write));
    }
}
