package org.pigou.gateway.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;

/** Gives a body without a Content-Type that of plain bytes. Otherwise it would match the route for multipart forms. */
@Singleton
class UntypedBodies {
    void install(@Observes Filters filters) {
        filters.register(
                context -> {
                    if (!context.request().headers().contains("Content-Type")) {
                        context.request().headers().set("Content-Type", MediaType.APPLICATION_OCTET_STREAM);
                    }
                    context.next();
                },
                Problems.BEFORE_ALL_ROUTES);
    }
}
