package org.pigou.gateway.shares;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pigou.gateway.GatewayConfig;
import org.pigou.gateway.access.Caller;
import org.pigou.gateway.access.SignInRoutes;
import org.pigou.gateway.database.DatabaseWatch;
import org.pigou.gateway.http.Problems;
import org.pigou.gateway.http.Refusal;

/**
 * Lets each request in within its caller's share, so that no caller can take the gateway from the rest. A request that
 * finds its caller's threads busy waits for one without holding any. Health checks and the page's files pass freely.
 */
@Singleton
public class Shares {
    static final String TICKET = "pigou.ticket";

    /** A stranger's request is small, and is cut off after this long. */
    private static final Duration LONGEST_STRANGER = Duration.ofSeconds(20);

    private static final Duration CLOSURE_CHECK = Duration.ofSeconds(1);

    private static final Pattern SERVED = Pattern.compile("/(v1|internal)/.*|/q/(?!health).*");
    private static final Pattern TRANSFER = Pattern.compile("(POST /v1|PUT /internal)/datasets.*|.*/content/?");
    private static final Pattern DRAWING = Pattern.compile(".*/charts/.+");

    private final RoutingContext current;
    private final DatabaseWatch database;
    private final Room users;
    private final Room workers;
    private final Room signingIn = Room.forStrangers();
    private final Room monitoring = Room.forStrangers();

    /** One chart is drawn at a time, so a user's second would only hold a thread. */
    private final Gate drawings = new Gate(1, 8);

    Shares(RoutingContext current, DatabaseWatch database, MeterRegistry metrics, GatewayConfig config) {
        this.current = current;
        this.database = database;
        long memory = config.requestMemory().orElse(Runtime.getRuntime().maxMemory() / 3);
        users = Room.forUsers(memory);
        workers = Room.forWorkers(memory / 2);
        metrics.gauge("pigou.request.memory.share", users, Room::shareInUse);
    }

    void install(@Observes Filters filters) {
        filters.register(this::admit, Problems.BEFORE_ALL_ROUTES - 2);
    }

    /** The current request's. */
    public Ticket ticket() {
        return current.get(TICKET);
    }

    private void admit(RoutingContext context) {
        String path = context.normalizedPath().replaceAll(";[^/]*", "");
        if (!SERVED.matcher(path).matches()) {
            context.next();
            return;
        }
        Optional<String> user = Caller.userOf(context);
        boolean isWorker = Caller.isWorker(context);
        boolean isStranger = !isWorker && user.isEmpty();
        Room room =
                isWorker ? workers : !isStranger ? users : path.startsWith(SignInRoutes.PATH) ? signingIn : monitoring;
        Ticket ticket;
        try {
            if (room.equals(signingIn)) {
                SignInRoutes.requireSmall(context.request());
            }
            ticket = new Ticket(
                    room,
                    isWorker
                            ? ""
                            : user.orElseGet(
                                    () -> context.request().remoteAddress().host()));
        } catch (Refusal refusal) {
            if (isStranger) {
                context.response().putHeader("Connection", "close");
            }
            Problems.send(context, refusal);
            return;
        }
        context.put(TICKET, ticket);
        endTogether(context, ticket);
        if (room.equals(signingIn)) {
            // Its route reads the body on no thread, and has threads of its own.
            long timer = context.vertx()
                    .setTimer(
                            LONGEST_STRANGER.toMillis(),
                            late -> context.request().connection().close());
            context.addEndHandler(ended -> context.vertx().cancelTimer(timer));
            context.next();
        } else {
            ticket.awaitThread(gate(room, context.request().method() + " " + path), () -> serve(context, !isStranger));
        }
    }

    /** Vert.x calls no end handler for an answer that is broken off from our side, as after a failed write. */
    private static void endTogether(RoutingContext context, Ticket ticket) {
        long watch = context.vertx().setPeriodic(CLOSURE_CHECK.toMillis(), timer -> {
            if (context.response().closed() || context.response().ended()) {
                context.vertx().cancelTimer(timer);
                ticket.endAnswer();
            }
        });
        context.addEndHandler(ended -> {
            context.vertx().cancelTimer(watch);
            ticket.endAnswer();
        });
        if (context.response().closed()) {
            ticket.endAnswer();
        }
    }

    private Gate gate(Room room, String route) {
        if (TRANSFER.matcher(route).matches()) {
            return room.transfers();
        }
        return room.equals(users) && DRAWING.matcher(route).matches() ? drawings : room.threads();
    }

    private void serve(RoutingContext context, boolean needsDatabase) {
        if (needsDatabase && database.isAway()) {
            Problems.send(context, Problems.databaseAway());
        } else {
            context.next();
        }
    }
}
