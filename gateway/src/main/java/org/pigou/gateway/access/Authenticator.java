package org.pigou.gateway.access;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.pigou.gateway.GatewayConfig;
import org.pigou.gateway.http.Problems;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Job;
import org.pigou.messages.Problem;

/** Finds out who calls, before any route or body is read. Every path needs credentials, except those in OPEN. */
@Singleton
class Authenticator {
    static final String USER = "pigou.user";
    static final String WORKER = "pigou.worker";

    /** The page's files, and what holds no user's data. */
    private static final Pattern OPEN =
            Pattern.compile("/|/index\\.html|/asyncapi\\.yaml|/(page|chart|examples|q)/[\\w./-]+|/v1/sign-in");

    private static final Pattern BEARER = Pattern.compile("Bearer +(\\S+) *", Pattern.CASE_INSENSITIVE);

    private final Keys keys;
    private final IdentityProvider provider;
    private final boolean keyless;

    Authenticator(
            IdentityProvider provider, GatewayConfig config, @ConfigProperty(name = "quarkus.http.host") String host) {
        this.provider = provider;
        keys = new Keys(config.apiKeys(), config.workerKey());
        keyless = !keys.hasUsers() && !provider.exists();
        if (keyless && !LoopbackGuard.isLoopback(host)) {
            throw new ConfigurationException("The gateway would listen on " + host
                    + " without credentials. Set PIGOU_API_KEYS or PIGOU_OIDC_ISSUER, or keep it on 127.0.0.1.");
        }
        if (!keyless && !keys.hasWorkers()) {
            throw new ConfigurationException(
                    "Workers need a credential of their own. Set PIGOU_WORKER_KEY, here and for them.");
        }
    }

    void install(@Observes Filters filters) {
        filters.register(this::guard, Problems.BEFORE_ALL_ROUTES);
    }

    private void guard(RoutingContext context) {
        Optional<String> secret = Optional.ofNullable(context.request().getHeader("Authorization"))
                .map(BEARER::matcher)
                .filter(Matcher::matches)
                .map(bearer -> bearer.group(1));
        if (keyless && !LoopbackGuard.isLocal(context.request())) {
            Problems.send(
                    context,
                    new Refusal(
                            Problem.Type.FORBIDDEN,
                            "The Host or Origin header is foreign. Address this gateway as localhost or 127.0.0.1."));
        } else if (OPEN.matcher(context.normalizedPath()).matches()) {
            context.next();
        } else if (secret.filter(keys::isWorkerKey).isPresent()) {
            admitWorker(context);
        } else if (keyless) {
            // Without a key of their own, workers are known only by what they ask for.
            boolean asWorker = context.normalizedPath().startsWith("/internal/")
                    || context.request().headers().contains(Job.OWNER_HEADER);
            admit(context.put(WORKER, asWorker && !keys.hasWorkers()), Job.LOCAL_USER);
        } else {
            Optional<String> named = secret.flatMap(keys::user);
            if (named.isPresent()) {
                admit(context, named.get());
            } else if (secret.isPresent() && provider.exists()) {
                Future.fromCompletionStage(provider.user(secret.get()), Vertx.currentContext())
                        .onComplete(user -> admit(context, user), failure -> refuse(context, failure));
            } else {
                refuse(
                        context,
                        new Denial(
                                secret.isPresent()
                                        ? "The secret is not in PIGOU_API_KEYS."
                                        : "The request has no Authorization: Bearer."));
            }
        }
    }

    /** A worker may use the /internal routes, and may read on behalf of the user whose job it has. */
    private static void admitWorker(RoutingContext context) {
        String owner = context.request().getHeader(Job.OWNER_HEADER);
        if (owner != null
                && (context.request().method().equals(HttpMethod.GET)
                        || context.normalizedPath().startsWith("/internal/"))) {
            context.put(USER, URLDecoder.decode(owner, StandardCharsets.UTF_8));
        }
        context.put(WORKER, true).next();
    }

    private static void admit(RoutingContext context, String user) {
        context.put(USER, user).next();
    }

    private static void refuse(RoutingContext context, Throwable failure) {
        Throwable cause = failure instanceof CompletionException ? requireNonNull(failure.getCause()) : failure;
        Problems.send(
                context,
                cause instanceof Denial denial
                        ? denial.logged(
                                "The key or token is missing, wrong or expired. Send it as Authorization: Bearer, or give pigou PIGOU_API_KEY.")
                        : cause);
    }
}
