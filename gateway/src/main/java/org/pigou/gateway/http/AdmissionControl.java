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
 * Lets in only as many requests as a share of the heap can hold, by an estimate of each one's memory. The rest get 429.
 */
@Singleton
public class AdmissionControl {
    /** Parsed JSON takes about this many times its text. */
    public static final int HEAP_PER_JSON_BYTE = 10;

    private static final long BYTES_PER_REQUEST = 64 << 10;
    /** An upload takes little memory but holds a thread throughout, so it is charged a share that lets in this many. */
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

    /** The /internal routes are exempt: refusing workers would stop a backlog from shrinking. */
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

    /** Reserves more memory for the current request until it is answered, or refuses the request. */
    public void reserve(long bytes) {
        if (bytes > BYTES_PER_REQUEST && !take(current, bytes)) {
            throw busy();
        }
    }

    private long cost(RoutingContext context) {
        if (!context.request().method().equals(HttpMethod.POST)) {
            return BYTES_PER_REQUEST;
        }
        if (context.normalizedPath().startsWith("/v1/datasets")) {
            return budget / (UPLOADS_AT_ONCE + 1);
        }
        String length = context.request().getHeader("Content-Length");
        long body = length != null
                ? Long.parseLong(length)
                : context.request().headers().contains("Transfer-Encoding") ? largestRequest : 0;
        return BYTES_PER_REQUEST + HEAP_PER_JSON_BYTE * Math.min(body, largestRequest);
    }

    /**
     * Reserves memory until the request ends. None is charged over half the budget, so that even the largest can get
     * in.
     */
    private boolean take(RoutingContext context, long wanted) {
        long bytes = Math.min(wanted, budget / 2);
        if (!tryAdd(bytes)) {
            return false;
        }
        AtomicBoolean held = new AtomicBoolean(true);
        Runnable release = () -> {
            if (held.getAndSet(false)) {
                tryAdd(-bytes);
            }
        };
        context.addEndHandler(ended -> release.run());
        if (context.response().closed() || context.response().ended()) {
            release.run();
        }
        return true;
    }

    private synchronized boolean tryAdd(long bytes) {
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
