package org.pigou.gateway.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Problem;

/** Who made the current request, as {@link Authenticator} found. */
@Singleton
public class Caller {
    private final RoutingContext request;

    Caller(RoutingContext request) {
        this.request = request;
    }

    /** The owner of whatever the request reads or makes. */
    public String user() {
        String user = request.get(Authenticator.USER);
        if (user == null) {
            throw new Refusal(Problem.Type.FORBIDDEN, "This route is for users. Send a user's key.");
        }
        return user;
    }

    /** Empty on a route that needs no credentials. */
    public static Optional<String> userOf(RoutingContext request) {
        return Optional.ofNullable(request.get(Authenticator.USER));
    }

    public static boolean isWorker(RoutingContext request) {
        return request.get(Authenticator.WORKER, false);
    }

    public void requireWorker() {
        if (!isWorker(request)) {
            throw new Refusal(Problem.Type.UNAUTHORIZED, "This route is for workers, which send PIGOU_WORKER_KEY.");
        }
    }
}
