package org.pigou.gateway.maintenance;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Problem;
import org.pigou.parameter.Allowed;

/**
 * What KEDA scales a service on. Kafka's lag would count the finished jobs behind an unfinished one, and miss those that
 * wait for their turn.
 */
@Path("/q/backlog/{service}")
public class BacklogRoutes {
    public record Backlog(long unfinished) {}

    private final QueueMetrics queues;

    BacklogRoutes(QueueMetrics queues) {
        this.queues = queues;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public Backlog read(@PathParam("service") String service) {
        return queues.unfinishedJobs(service)
                .map(Backlog::new)
                .orElseThrow(() -> new Refusal(
                        Problem.Type.NOT_FOUND, "No worker has announced the service " + Allowed.quote(service) + "."));
    }
}
