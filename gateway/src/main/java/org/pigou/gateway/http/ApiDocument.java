package org.pigou.gateway.http;

import static java.util.Objects.requireNonNull;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Adds to the OpenAPI document what holds for every route: the key, and problem details. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDocument implements OASFilter {
    private static final String KEY = "key";

    @Override
    public Operation filterOperation(Operation operation) {
        operation
                .getResponses()
                .addAPIResponse(
                        APIResponses.DEFAULT,
                        OASFactory.createAPIResponse()
                                .description("What is wrong, and the cure")
                                .content(OASFactory.createContent()
                                        .addMediaType(
                                                Problems.MEDIA_TYPE,
                                                OASFactory.createMediaType()
                                                        .schema(OASFactory.createSchema()
                                                                .ref("Problem")))));
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        // No route returns the class, so only a run's error has described it.
        Schema error = requireNonNull(
                requireNonNull(document.getComponents().getSchemas().get("Run"))
                        .getProperties()
                        .get("error"));
        document.getComponents()
                .addSchema(
                        "Problem",
                        OASFactory.createSchema()
                                .addType(Schema.SchemaType.OBJECT)
                                .properties(error.getProperties())
                                .required(List.of("type", "title", "status", "detail")));
        document.getComponents()
                .addSecurityScheme(
                        KEY,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description(
                                        "An API key, or a token of the team's identity provider. A gateway that has neither needs none."));
        document.setSecurity(
                List.of(OASFactory.createSecurityRequirement().addScheme(KEY), OASFactory.createSecurityRequirement()));
    }
}
