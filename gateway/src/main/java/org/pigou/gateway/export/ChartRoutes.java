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
import java.util.UUID;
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
import org.pigou.gateway.run.RunQueries;
import org.pigou.gateway.run.RunView;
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

    private final RunQueries runs;
    private final Catalogue catalogue;
    private final DatasetColumns datasets;

    public record FigureList(List<Figure> items) {}

    ChartRoutes(RunQueries runs, Catalogue catalogue, DatasetColumns datasets) {
        this.runs = runs;
        this.catalogue = catalogue;
        this.datasets = datasets;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "List a run's charts, with their data",
            description = "Each `with` names another run to lay over it.")
    public FigureList list(@PathParam("id") String id, @QueryParam("with") List<String> others) {
        List<UUID> ids = Stream.concat(Stream.of(id), others.stream())
                .distinct()
                .limit(Overlay.MOST_RUNS + 1)
                .map(runs::own)
                .toList();
        if (ids.size() > Overlay.MOST_RUNS) {
            throw new Refusal(
                    Problem.Type.INVALID_INPUT,
                    "A chart holds at most " + Overlay.MOST_RUNS + " runs. Name fewer in with.");
        }
        if (ids.size() == 1) {
            return new FigureList(figures(runs.withResult(ids.get(0))));
        }
        Map<String, List<Figure>> byRun = new LinkedHashMap<>();
        for (UUID one : ids) {
            RunView run = runs.withResult(one);
            // Numbered, since labels may repeat.
            byRun.put((byRun.size() + 1) + ". " + Objects.requireNonNullElse(run.label(), run.model()), figures(run));
        }
        return new FigureList(Overlay.byName(byRun));
    }

    @GET
    @Path("/{name}")
    @Operation(summary = "Draw one of a run's charts as SVG")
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

    private List<Figure> figures(RunView run) {
        run.requireResult();
        return Figures.of(
                Json.tree(Json.write(run)),
                Json.tree(catalogue.ofRun(run.model()).details),
                (dataset, names) -> datasets.head(dataset, names, MOST_DRAWS));
    }
}
