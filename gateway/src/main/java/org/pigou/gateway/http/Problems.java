package org.pigou.gateway.http;

import io.quarkus.logging.Log;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import org.pigou.gateway.database.SqlFailures;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.model.ModelException;

/** Answers every failure with problem details. */
@Provider
public class Problems implements ExceptionMapper<Throwable> {
    public static final String MEDIA_TYPE = "application/problem+json";
    /** The priority of a filter that goes first. */
    public static final int BEFORE_ALL_ROUTES = 1000;

    private static final int RETRY_SECONDS = 2;

    @Override
    public Response toResponse(Throwable failure) {
        Problem problem = describe(failure);
        Response.ResponseBuilder response = failure instanceof WebApplicationException http
                ? Response.fromResponse(http.getResponse())
                : Response.status(problem.status());
        if (problem.status() == 503) {
            response.header("Retry-After", RETRY_SECONDS);
        }
        return response.type(MEDIA_TYPE).entity(Json.write(problem)).build();
    }

    /** Answers from a filter, before any route. */
    public static void send(HttpServerResponse response, Refusal refusal) {
        response.setStatusCode(refusal.problem().status())
                .putHeader("Content-Type", MEDIA_TYPE)
                .end(Json.write(refusal.problem()));
    }

    private static Problem describe(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.problem();
        }
        if (failure instanceof ModelException invalid) {
            return Problem.of(invalid);
        }
        if (failure instanceof WebApplicationException http) {
            Response.StatusType status = http.getResponse().getStatusInfo();
            return new Problem(
                    "about:blank",
                    status.getReasonPhrase(),
                    status.getStatusCode(),
                    "No route takes this request. The routes are listed at /q/openapi.",
                    List.of());
        }
        if (SqlFailures.isUnstorableText(failure)) {
            return Problem.Type.MALFORMED.because("The request holds a NUL character. Remove it.");
        }
        if (SqlFailures.isOutage(failure)) {
            Log.warnf("The database is away: %s", failure.toString());
            return Problem.Type.UNAVAILABLE.because(
                    "The database cannot be reached. Try again shortly; repeat a submission under the same Idempotency-Key.");
        }
        Log.error("A request failed", failure);
        return Problem.Type.INTERNAL.because("This is a fault in Pigou; the gateway's log has the details.");
    }
}
