package org.pigou.gateway.catalogue;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;

/** The routes that list and describe the models. */
@Path("/v1/models")
@Produces(MediaType.APPLICATION_JSON)
public class ModelRoutes {
    private final Catalogue catalogue;

    public record ModelList(List<Catalogue.Entry> items) {}

    ModelRoutes(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @GET
    @Operation(operationId = "listModels", summary = "List the models, and whether a worker for each is up")
    public ModelList list() {
        return new ModelList(catalogue.entries());
    }

    @GET
    @Path("/{id}")
    @Operation(
            operationId = "getModel",
            summary = "Describe a model: its parameters as JSON Schema, outputs, presets, examples and source")
    public Map<String, Object> describe(@PathParam("id") String id) {
        StoredModel model =
                catalogue.find(id).orElseThrow(() -> new Refusal(Problem.Type.NOT_FOUND, catalogue.explainUnknown(id)));
        Catalogue.Entry entry = catalogue.entries().stream()
                .filter(other -> other.id().equals(id))
                .findFirst()
                .orElseThrow();
        Map<String, Object> description = Json.object(Json.write(entry));
        description.put("parameters", Json.object(model.parameterSchema));
        description.putAll(Json.object(model.details));
        return description;
    }
}
