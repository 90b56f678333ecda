package org.pigou.gateway.export;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.pigou.chart.Headline;
import org.pigou.chart.Headlines;
import org.pigou.gateway.catalogue.Catalogue;
import org.pigou.gateway.run.OwnRuns;
import org.pigou.gateway.run.RunView;
import org.pigou.gateway.shares.Shares;
import org.pigou.gateway.shares.Ticket;
import org.pigou.messages.Json;

/** The route from which every client takes a run's answer, so that all word and round it alike. */
@Path("/v1/runs/{id}/headlines")
public class HeadlineRoutes {
    private final OwnRuns runs;
    private final Shares shares;
    private final Catalogue catalogue;

    public record HeadlineList(List<Headline> items) {}

    HeadlineRoutes(OwnRuns runs, Shares shares, Catalogue catalogue) {
        this.runs = runs;
        this.shares = shares;
        this.catalogue = catalogue;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(operationId = "listHeadlines", summary = "List the values that a run leads with, rounded for reading")
    public HeadlineList list(@PathParam("id") String id) {
        OwnRuns.Found found = runs.find(id);
        shares.ticket().reserve(Ticket.HEAP_PER_PARSED_BYTE * found.bytes());
        RunView run = runs.read(found);
        run.requireResult();
        return new HeadlineList(
                Headlines.of(Json.tree(Json.write(run)), Json.tree(catalogue.ofRun(run.model()).details)));
    }
}
