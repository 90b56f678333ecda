package org.pigou.gateway.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;
import org.pigou.messages.Problem;

/** Keeps web pages from other sites away from a gateway that has no keys, whether they post to it or rebind a name to it. */
@Singleton
class LoopbackGuard {
    private static final Pattern LOOPBACK =
            Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?", Pattern.CASE_INSENSITIVE);

    void install(@Observes Filters filters) {
        filters.register(
                context -> {
                    if (isLocal(context.request())) {
                        context.next();
                    } else {
                        Problems.send(
                                context.response(),
                                new Refusal(
                                        Problem.Type.FORBIDDEN,
                                        "The Host or Origin header is foreign. Address this gateway as localhost or 127.0.0.1."));
                    }
                },
                Problems.BEFORE_ALL_ROUTES);
    }

    private static boolean isLocal(HttpServerRequest request) {
        String host = String.valueOf(request.authority());
        String origin = request.getHeader("Origin");
        return LOOPBACK.matcher(host).matches() && (origin == null || origin.equalsIgnoreCase("http://" + host));
    }
}
