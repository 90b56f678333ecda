package org.pigou.gateway.export;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.pigou.chart.Figure;
import org.pigou.chart.Figures;
import org.pigou.chart.Overlay;
import org.pigou.chart.Svg;
import org.pigou.gateway.catalogue.Catalogue;
import org.pigou.gateway.dataset.DatasetColumns;
import org.pigou.gateway.http.Download;
import org.pigou.gateway.http.Refusal;
import org.pigou.gateway.run.OwnRuns;
import org.pigou.gateway.run.RunView;
import org.pigou.gateway.shares.Shares;
import org.pigou.gateway.shares.Ticket;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** The routes that give a run's charts, as data or as SVG. */
@Path("/v1/runs/{id}/charts")
public class ChartRoutes {
    private static final String SVG = "image/svg+xml";
    /** Enough for a smooth histogram, and few enough to read at once. */
    private static final int MOST_DRAWS = 100_000;

    /** A model with many summary values has its histograms from fewer draws. */
    private static final int MOST_CELLS_OF_DRAWS = 4_000_000;

    /** In all the figures of one answer. */
    private static final int MOST_POINTS = 400_000;

    private final OwnRuns runs;
    private final Shares shares;
    private final Catalogue catalogue;
    private final DatasetColumns datasets;

    public record FigureList(List<Figure> items) {}

    ChartRoutes(OwnRuns runs, Shares shares, Catalogue catalogue, DatasetColumns datasets) {
        this.runs = runs;
        this.shares = shares;
        this.catalogue = catalogue;
        this.datasets = datasets;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            operationId = "listCharts",
            summary = "List a run's charts, with their data",
            description = "Each `with` names another run to lay over it.")
    public FigureList list(@PathParam("id") String id, @QueryParam("with") List<String> others) {
        List<OwnRuns.Found> found = Stream.concat(Stream.of(id), others.stream())
                .distinct()
                .limit(Overlay.MOST_RUNS + 1)
                .map(runs::find)
                .toList();
        if (found.size() > Overlay.MOST_RUNS) {
            throw new Refusal(
                    Problem.Type.INVALID_INPUT,
                    "A chart holds at most " + Overlay.MOST_RUNS + " runs. Name fewer in with.");
        }
        shares.ticket()
                .reserve(found.stream()
                        .mapToLong(run -> Ticket.HEAP_PER_PARSED_BYTE * run.bytes()
                                + (run.isEnsemble() ? Double.BYTES * MOST_CELLS_OF_DRAWS : 0))
                        .sum());
        if (found.size() == 1) {
            return new FigureList(figures(runs.read(found.get(0)), MOST_POINTS));
        }
        Map<String, List<Figure>> byRun = new LinkedHashMap<>();
        for (OwnRuns.Found one : found) {
            RunView run = runs.read(one);
            // Numbered, since labels may repeat.
            byRun.put(
                    (byRun.size() + 1) + ". " + Objects.requireNonNullElse(run.label(), run.model()),
                    figures(run, MOST_POINTS / found.size()));
        }
        return new FigureList(Overlay.byName(byRun));
    }

    @GET
    @Path("/{name}")
    @Operation(operationId = "drawChart", summary = "Draw one of a run's charts as SVG")
    @APIResponse(responseCode = "200", description = "The chart", content = @Content(mediaType = SVG))
    public Response draw(
            @PathParam("id") String id, @PathParam("name") String name, @QueryParam("with") List<String> others) {
        List<Figure> figures = list(id, others).items();
        Figure figure = figures.stream()
                .filter(some -> some.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Problem.Type.NOT_FOUND,
                        "The run has no chart " + Allowed.quote(name) + "."
                                + Spelling.advice(
                                        name, figures.stream().map(Figure::name).toList())));
        byte[] svg = Svg.of(figure).getBytes(StandardCharsets.UTF_8);
        return Download.of(name + ".svg", SVG, out -> out.write(svg));
    }

    private List<Figure> figures(RunView run, int mostPoints) {
        run.requireResult();
        return Figures.of(
                Json.tree(Json.write(run)),
                Json.tree(catalogue.ofRun(run.model()).details),
                (dataset, names) -> datasets.head(dataset, names, MOST_DRAWS, MOST_CELLS_OF_DRAWS),
                mostPoints);
    }
}
