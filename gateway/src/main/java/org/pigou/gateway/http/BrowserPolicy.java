package org.pigou.gateway.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Tells browsers, on every answer, to run and load nothing but the gateway's own files. */
@Singleton
class BrowserPolicy {
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    void install(@Observes Filters filters) {
        filters.register(
                context -> {
                    context.response()
                            .putHeader("Content-Security-Policy", POLICY)
                            .putHeader("X-Content-Type-Options", "nosniff")
                            .putHeader("Referrer-Policy", "no-referrer");
                    context.next();
                },
                Problems.BEFORE_ALL_ROUTES + 1);
    }
}
