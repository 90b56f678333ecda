package org.pigou.messages;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.parameter.Choice;

/** Problem details (RFC 9457): the body of every HTTP error, and the error of a failed run. */
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Fault> errors) {

    public enum Type implements Choice {
        MALFORMED(400, "The request cannot be read"),
        UNAUTHORIZED(401, "A key is needed"),
        FORBIDDEN(403, "The request is not allowed"),
        NOT_FOUND(404, "Not found"),
        CONFLICT(409, "The request conflicts with the present state"),
        TOO_LARGE(413, "The request is too large"),
        INVALID_INPUT(422, "Invalid input"),
        INFEASIBLE(422, "The problem is infeasible"),
        NOT_CONVERGED(422, "The solver did not converge"),
        LIMIT_EXCEEDED(422, "The run passed a limit"),
        TOO_MANY(429, "Too many requests"),
        INTERNAL(500, "Internal fault"),
        UNAVAILABLE(503, "The service is unavailable for now"),
        DISK_FULL(507, "A disk is full");

        private final int status;
        private final String title;

        Type(int status, String title) {
            this.status = status;
            this.title = title;
        }

        public String uri() {
            return "urn:pigou:problem:" + id();
        }

        public Problem because(String detail) {
            return new Problem(uri(), title, status, detail, List.of());
        }
    }

    public static Problem of(ModelException failure) {
        Type type = switch (failure.kind()) {
            case INVALID_INPUT -> Type.INVALID_INPUT;
            case INFEASIBLE -> Type.INFEASIBLE;
            case NOT_CONVERGED -> Type.NOT_CONVERGED;
            case NOT_FINITE -> Type.INTERNAL;
            case TOO_LARGE -> Type.LIMIT_EXCEEDED;
        };
        return new Problem(type.uri(), type.title, type.status, String.valueOf(failure.getMessage()), failure.faults());
    }
}
