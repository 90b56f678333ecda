package org.pigou.gateway.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.pigou.batch.BatchRequest;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Problem;

/** A run as clients and subscribers see it. */
@Schema(name = "Run")
public record RunView(
        UUID id,
        String owner,
        String model,
        @Schema(nullable = true) @Nullable String label,
        RunState state,

        @JsonRawValue
        @Schema(
                type = SchemaType.OBJECT,
                implementation = Object.class,
                description = "Once a worker has finished, every value used")
        String parameters,

        @JsonRawValue
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Schema(type = SchemaType.OBJECT, implementation = Object.class)
        @Nullable
        String ensemble,

        @JsonRawValue
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Schema(type = SchemaType.OBJECT, implementation = Object.class)
        @Nullable
        String sweep,

        @JsonRawValue
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Schema(type = SchemaType.OBJECT, implementation = Object.class)
        @Nullable
        String sensitivity,

        double progress,

        @JsonRawValue
        @Schema(
                type = SchemaType.OBJECT,
                implementation = Object.class,
                nullable = true,
                description = "summary, tables, units, fullUnits and warnings; null in listings and event streams")
        @Nullable
        String result,

        @JsonRawValue @Schema(implementation = Problem.class, nullable = true) @Nullable
        String error,

        Provenance provenance,
        Instant submittedAt,
        @Schema(nullable = true) @Nullable Instant startedAt,
        @Schema(nullable = true) @Nullable Instant finishedAt) {

    public record Provenance(
            @Schema(nullable = true) @Nullable String version,
            @Schema(nullable = true) @Nullable String commit,
            int attempts,
            @Schema(nullable = true) @Nullable Double computeMilliseconds) {}

    static RunView of(Run run, @Nullable String result) {
        return new RunView(
                run.id,
                run.owner,
                run.model,
                run.label,
                run.state,
                run.parameters,
                run.batch(BatchRequest.Kind.ENSEMBLE),
                run.batch(BatchRequest.Kind.SWEEP),
                run.batch(BatchRequest.Kind.SENSITIVITY),
                run.progress,
                result,
                run.error,
                new Provenance(run.buildVersion, run.buildCommit, run.attempts.size(), run.computeMilliseconds),
                run.submittedAt,
                run.startedAt,
                run.finishedAt);
    }

    /** The characters of its texts, which are all that can be large. */
    long length() {
        return Stream.of(parameters, ensemble, sweep, sensitivity, result, error)
                .filter(Objects::nonNull)
                .mapToLong(String::length)
                .sum();
    }

    static String path(UUID id) {
        return "/v1/runs/" + id;
    }

    public String requireResult() {
        if (result == null) {
            throw new Refusal(
                    Problem.Type.CONFLICT,
                    "Run " + id + " is " + state.id() + ". Only a run that succeeded has tables and charts.");
        }
        return result;
    }
}
