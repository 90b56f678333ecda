package org.pigou.gateway.http;

import io.quarkus.logging.Log;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import java.util.Map;
import org.pigou.gateway.database.SqlFailures;
import org.pigou.messages.Disks;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.model.ModelException;
import org.pigou.tabular.TableException;

/** Answers every failure with problem details. */
@Provider
public class Problems implements ExceptionMapper<Throwable> {
    public static final String MEDIA_TYPE = "application/problem+json";
    /** The priority of a filter that goes first. */
    public static final int BEFORE_ALL_ROUTES = 1000;

    private static final String RETRY_SECONDS = "2";

    private final RouteTable routes;
    private final RoutingContext request;

    Problems(RouteTable routes, RoutingContext request) {
        this.routes = routes;
        this.request = request;
    }

    @Override
    public Response toResponse(Throwable failure) {
        Problem problem = describe(failure);
        Response.ResponseBuilder response = failure instanceof WebApplicationException http
                ? Response.fromResponse(http.getResponse())
                : Response.status(problem.status());
        headers(problem).forEach(response::header);
        if (problem.status() == Response.Status.METHOD_NOT_ALLOWED.getStatusCode()) {
            response.header("Allow", routes.methods(request.normalizedPath()));
        }
        return response.type(MEDIA_TYPE).entity(Json.write(problem)).build();
    }

    /** Answers from a filter, before any route. */
    public static void send(RoutingContext context, Throwable failure) {
        Problem problem = describe(failure);
        headers(problem).forEach(context.response()::putHeader);
        // The body is read and dropped, so that a client still sending it gets to see the answer.
        context.request().resume();
        context.response()
                .setStatusCode(problem.status())
                .putHeader("Content-Type", MEDIA_TYPE)
                .end(Json.write(problem));
    }

    public static Refusal databaseAway() {
        return new Refusal(
                Problem.Type.UNAVAILABLE,
                "The database cannot be reached. Try again shortly; repeat a submission under the same Idempotency-Key.");
    }

    private static Map<String, String> headers(Problem problem) {
        return switch (problem.status()) {
            case 401 -> Map.of("WWW-Authenticate", "Bearer");
            case 429, 503 -> Map.of("Retry-After", RETRY_SECONDS);
            default -> Map.of();
        };
    }

    private static Problem describe(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.problem();
        }
        if (failure instanceof TableException table) {
            return (table.isTooLarge() ? Problem.Type.TOO_LARGE : Problem.Type.INVALID_INPUT)
                    .because(String.valueOf(table.getMessage()));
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
            return Disks.isFull(failure)
                    ? Problem.Type.UNAVAILABLE.because(
                            "The database's disk is full. Make room there, or delete runs and datasets.")
                    : databaseAway().problem();
        }
        if (Disks.isFull(failure)) {
            Log.warnf("The temporary folder's disk is full: %s", failure.toString());
            return Problem.Type.DISK_FULL.because(
                    "The disk of the gateway's temporary folder is full. Make room there, and try again.");
        }
        if (HangUps.caused(failure)) {
            return Problem.Type.MALFORMED.because("The connection closed before the request had ended.");
        }
        Log.error("A request failed", failure);
        return Problem.Type.INTERNAL.because("This is a fault in Pigou; the gateway's log has the details.");
    }
}
