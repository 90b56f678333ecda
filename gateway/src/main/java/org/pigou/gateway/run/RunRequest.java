package org.pigou.gateway.run;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.pigou.batch.BatchRequest;
import org.pigou.messages.Json;

/** What a user submits. */
public record RunRequest(
        @Schema(required = true, examples = "dice") String model,

        @Schema(description = "As the model's schema allows; defaults fill in the rest")
        Map<String, Object> parameters,

        @Schema(maxLength = RunRequest.LONGEST_LABEL, nullable = true) @Nullable
        String label,

        @JsonInclude(JsonInclude.Include.NON_NULL) @Schema(description = "Draws of uncertain parameters") @Nullable
        Map<String, Object> ensemble,

        @JsonInclude(JsonInclude.Include.NON_NULL) @Schema(description = "Values to combine, by parameter") @Nullable
        Map<String, Object> sweep,

        @JsonInclude(JsonInclude.Include.NON_NULL) @Schema(description = "Draws for Sobol's indices") @Nullable
        Map<String, Object> sensitivity) {

    static final int LONGEST_LABEL = 200;

    /** The ensemble, sweep and sensitivity analysis that a request asks for. A valid request has at most one. */
    static List<BatchRequest> batches(Map<?, ?> members) {
        return Arrays.stream(BatchRequest.Kind.values())
                .filter(kind -> members.get(kind.id()) instanceof Map)
                .map(kind -> new BatchRequest(kind, Json.object(Json.write(requireNonNull(members.get(kind.id()))))))
                .toList();
    }
}
