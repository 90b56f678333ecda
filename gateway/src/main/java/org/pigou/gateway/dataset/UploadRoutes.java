package org.pigou.gateway.dataset;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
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
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.pigou.gateway.access.Caller;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.DatasetInfo;
import org.pigou.messages.Problem;
import org.pigou.tabular.reading.ReadOptions;

/** The routes that take a file, as the body or in a form, with the options for reading it. */
@Path("/v1/datasets")
@Tag(name = "Dataset Routes") // Generated clients group their methods by it.
public class UploadRoutes {
    private final Caller caller;
    private final Uploads uploads;

    UploadRoutes(Caller caller, Uploads uploads) {
        this.caller = caller;
        this.uploads = uploads;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            operationId = "uploadDataset",
            summary = "Upload a table",
            description =
                    "The body is the file, or a multipart form with one file. An option that is left out is detected.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Parameter(
            name = "name",
            in = ParameterIn.QUERY,
            description = "What to call the dataset",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "encoding",
            in = ParameterIn.QUERY,
            description = "Such as windows-1251",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "delimiter",
            in = ParameterIn.QUERY,
            description = "What separates the cells: comma, semicolon, tab, pipe or space",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "decimal",
            in = ParameterIn.QUERY,
            description = "The decimal mark",
            schema =
                    @Schema(
                            type = SchemaType.STRING,
                            enumeration = {"point", "comma"}))
    @Parameter(
            name = "dates",
            in = ParameterIn.QUERY,
            description = "The order of day and month",
            schema =
                    @Schema(
                            type = SchemaType.STRING,
                            enumeration = {"day-first", "month-first"}))
    @Parameter(
            name = "sheet",
            in = ParameterIn.QUERY,
            description = "A sheet's name",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "member",
            in = ParameterIn.QUERY,
            description = "The name of a file in a zip archive",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            name = "headerRow",
            in = ParameterIn.QUERY,
            description = "The row that names the columns, from 1; 0 if there is none",
            schema = @Schema(type = SchemaType.INTEGER, minimum = "0"))
    @Parameter(
            name = "dataRow",
            in = ParameterIn.QUERY,
            description = "The first row of data",
            schema = @Schema(type = SchemaType.INTEGER, minimum = "1"))
    @Parameter(
            name = "missing",
            in = ParameterIn.QUERY,
            description = "What stands for a missing value",
            schema = @Schema(type = SchemaType.ARRAY, implementation = String.class))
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
}
