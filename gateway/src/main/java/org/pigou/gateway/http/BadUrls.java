package org.pigou.gateway.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import org.pigou.messages.Problem;

/** Refuses a URL that cannot be read, before anything else looks at it. */
@Singleton
class BadUrls {
    void install(@Observes Filters filters) {
        filters.register(BadUrls::check, Problems.BEFORE_ALL_ROUTES + 2);
    }

    private static void check(RoutingContext context) {
        try {
            new URI(context.request().uri());
        } catch (URISyntaxException e) {
            Problems.send(
                    context,
                    new Refusal(
                            Problem.Type.MALFORMED,
                            "The URL cannot be read at character " + (e.getIndex() + 1) + ": " + e.getReason()
                                    + ". Percent-encode what is not a letter or a digit: % itself is %25."));
            return;
        }
        context.next();
    }
}
