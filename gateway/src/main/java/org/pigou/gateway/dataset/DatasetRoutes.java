package org.pigou.gateway.dataset;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.access.Caller;
import org.pigou.gateway.http.Download;
import org.pigou.gateway.http.Page;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.DatasetInfo;
import org.pigou.messages.Problem;
import org.pigou.parameter.Allowed;
import org.pigou.tabular.reading.ReadOptions;
import org.pigou.tabular.writing.CsvWriter;

/** The routes that upload, list, read and delete datasets. */
@Path("/v1/datasets")
public class DatasetRoutes {
    private static final int HEAD_ROWS = 20;

    private final Caller caller;
    private final Uploads uploads;
    private final Datasets datasets;
    private final DatasetParts parts;

    DatasetRoutes(Uploads uploads, Datasets datasets, DatasetParts parts, Caller caller) {
        this.caller = caller;
        this.uploads = uploads;
        this.datasets = datasets;
        this.parts = parts;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Upload a table",
            description =
                    "The body is the file, or a multipart form with one file. Options in the query: name, encoding, delimiter, decimal, dates, sheet, member, headerRow, dataRow, missing.")
    @APIResponse(
            responseCode = "201",
            description = "The dataset",
            content = @Content(schema = @Schema(implementation = DatasetInfo.class)))
    public Response upload(InputStream body, @Context UriInfo uri) throws IOException, SQLException {
        return store(uri.getQueryParameters(), "dataset", body);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public Response uploadForm(MultipartFormDataInput form, @Context UriInfo uri) throws IOException, SQLException {
        Map<String, List<String>> options = new HashMap<>(uri.getQueryParameters());
        List<FormValue> files = new ArrayList<>();
        form.getValues()
                .forEach((field, values) -> values.forEach(value -> {
                    if (value.isFileItem()) {
                        files.add(value);
                    } else {
                        options.merge(
                                field,
                                List.of(value.getValue()),
                                (before, more) -> Stream.concat(before.stream(), more.stream())
                                        .toList());
                    }
                }));
        if (files.size() != 1) {
            throw new Refusal(
                    Problem.Type.INVALID_INPUT, "The form must hold exactly one file, not " + files.size() + ".");
        }
        try (InputStream body = files.get(0).getFileItem().getInputStream()) {
            return store(options, Objects.requireNonNullElse(files.get(0).getFileName(), "dataset"), body);
        }
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "List datasets, newest first")
    public Datasets.DatasetPage list(@BeanParam Page page) {
        return datasets.list(page);
    }

    @GET
    @Path("/{id}")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Describe a dataset")
    public DatasetInfo describe(@PathParam("id") String id) {
        return datasets.get(id);
    }

    @GET
    @Path("/{id}/content")
    @Operation(summary = "Read a dataset's table as it was understood, or its original file")
    public Response content(
            @PathParam("id") String id,
            @QueryParam("format") @DefaultValue("csv") @Schema(enumeration = {"csv", "original"}) String format) {
        DatasetInfo info = datasets.get(id);
        // A dataset that a model derived came from no file.
        return switch (format.equals("original") && info.bytes() == 0 ? "csv" : format) {
            case "csv" -> Download.csv(info.name().replaceFirst("\\..*", ""), csv -> writeCsv(info, csv));
            case "original" -> bytes(info, DatasetParts.Kind.ORIGINAL);
            // The workers' format, which is not part of the public contract.
            case "blocks" -> bytes(info, DatasetParts.Kind.TABLE);
            default ->
                throw new Refusal(
                        Problem.Type.INVALID_INPUT,
                        "format must be \"csv\" or \"original\", not " + Allowed.quote(format) + ".");
        };
    }

    @GET
    @Path("/{id}/head")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Read a dataset's first rows, each as an array")
    public List<@Nullable Object[]> head(@PathParam("id") String id) throws IOException {
        List<@Nullable Object[]> rows = new ArrayList<>();
        parts.readRows(datasets.get(id), HEAD_ROWS, rows::add);
        return rows;
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "Delete a dataset, unless an unfinished run needs it")
    public void delete(@PathParam("id") String id) {
        datasets.delete(id);
    }

    private Response store(Map<String, List<String>> options, String fallbackName, InputStream body)
            throws IOException, SQLException {
        String name =
                options.getOrDefault("name", List.of()).stream().findFirst().orElse(fallbackName);
        DatasetInfo info = uploads.take(caller.user(), name, body, ReadOptions.of(options));
        return Response.status(201)
                .header("Location", "/v1/datasets/" + info.id())
                .entity(info)
                .build();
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
