package org.pigou.gateway.access;

import io.vertx.core.http.HttpServerRequest;
import java.util.regex.Pattern;

/**
 * Keeps web pages from other sites away from a gateway that has no keys, whether by cross-site request forgery or by
 * DNS rebinding.
 */
final class LoopbackGuard {
    private static final Pattern LOOPBACK =
            Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?|::1", Pattern.CASE_INSENSITIVE);

    private LoopbackGuard() {}

    static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host).matches();
    }

    static boolean isLocal(HttpServerRequest request) {
        String host = String.valueOf(request.authority());
        String origin = request.getHeader("Origin");
        return isLoopback(host) && (origin == null || origin.equalsIgnoreCase("http://" + host));
    }
}
