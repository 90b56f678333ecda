package org.pigou.gateway.http;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.config.MeterFilter;
import jakarta.inject.Singleton;
import java.util.Set;

/**
 * Keeps callers' text out of the labels of the open metrics. A request that is refused before its route is known would
 * be labelled with its path, ids included, until there was no room left for real routes.
 */
@Singleton
class RequestLabels implements MeterFilter {
    private static final String OTHER = "OTHER";
    private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "PUT", "DELETE", "OPTIONS", "PATCH");

    /** Quarkus's own labels for requests that have no route. */
    private static final Set<String> WITHOUT_ROUTE = Set.of("NOT_FOUND", "REDIRECTION", "UNKNOWN", "root");

    private final RouteTable routes;

    RequestLabels(RouteTable routes) {
        this.routes = routes;
    }

    @Override
    public Meter.Id map(Meter.Id id) {
        return id.getName().startsWith("http.server.")
                ? id.replaceTags(id.getTags().stream()
                        .map(tag -> Tag.of(tag.getKey(), label(tag.getKey(), tag.getValue())))
                        .toList())
                : id;
    }

    private String label(String name, String value) {
        return switch (name) {
            case "uri" ->
                WITHOUT_ROUTE.contains(value) ? value : routes.template(value).orElse(OTHER);
            case "method" -> METHODS.contains(value) ? value : OTHER;
            default -> value;
        };
    }
}
