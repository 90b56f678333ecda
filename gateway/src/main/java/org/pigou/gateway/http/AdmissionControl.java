package org.pigou.gateway.http;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pigou.gateway.GatewayConfig;
import org.pigou.messages.Problem;

/**
 * Lets in only as many requests as a share of the heap can hold, each at a guess of what it takes. The rest get 429.
 */
@Singleton
public class AdmissionControl {
    /** Parsed JSON takes about this many times its text. */
    public static final int BYTES_A_JSON_BYTE = 10;

    private static final long ANY_REQUEST = 64 << 10;
    /** An upload streams, but holds a thread throughout. */
    private static final long UPLOADS_AT_ONCE = 16;

    private final RoutingContext current;
    private final long budget;
    private final long largestRequest;
    private long taken;

    AdmissionControl(RoutingContext current, MeterRegistry metrics, GatewayConfig config) {
        this.current = current;
        largestRequest = config.largestRequest();
        budget = config.requestMemory().orElse(Runtime.getRuntime().maxMemory() / 3);
        metrics.gauge("pigou.request.memory.share", this, AdmissionControl::share);
    }

    /** Workers' own routes are exempt: they are what makes a backlog shrink. */
    void install(@Observes Filters filters) {
        filters.register(
                context -> {
                    if (!context.normalizedPath().startsWith("/v1/") || take(context, cost(context))) {
                        context.next();
                    } else {
                        Problems.send(context, busy());
                    }
                },
                Problems.BEFORE_ALL_ROUTES - 2);
    }

    /** More for the request at hand, until it is answered. */
    public void reserve(long bytes) {
        if (bytes > ANY_REQUEST && !take(current, bytes)) {
            throw busy();
        }
    }

    private long cost(RoutingContext context) {
        if (!context.request().method().equals(HttpMethod.POST)) {
            return ANY_REQUEST;
        }
        if (context.normalizedPath().startsWith("/v1/datasets")) {
            return budget / (UPLOADS_AT_ONCE + 1);
        }
        String length = context.request().getHeader("Content-Length");
        long body = length != null
                ? Long.parseLong(length)
                : context.request().headers().contains("Transfer-Encoding") ? largestRequest : 0;
        return ANY_REQUEST + BYTES_A_JSON_BYTE * Math.min(body, largestRequest);
    }

    /** Nothing counts for over half, so that the largest request still has its turn. */
    private boolean take(RoutingContext context, long wanted) {
        long bytes = Math.min(wanted, budget / 2);
        if (!change(bytes)) {
            return false;
        }
        AtomicBoolean held = new AtomicBoolean(true);
        Runnable release = () -> {
            if (held.getAndSet(false)) {
                change(-bytes);
            }
        };
        context.addEndHandler(ended -> release.run());
        if (context.response().closed() || context.response().ended()) {
            release.run();
        }
        return true;
    }

    private synchronized boolean change(long bytes) {
        boolean fits = taken + bytes <= budget;
        taken += fits ? bytes : 0;
        return fits;
    }

    private synchronized double share() {
        return (double) taken / budget;
    }

    private static Refusal busy() {
        return new Refusal(
                Problem.Type.TOO_MANY,
                "The gateway holds all the requests that it can (PIGOU_REQUEST_MEMORY). Try again shortly.");
    }
}
