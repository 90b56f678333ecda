package org.pigou.gateway.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import io.quarkus.logging.Log;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.GatewayConfig;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;

/** The team's OpenID Connect provider, if there is one. It is first asked when a user needs it. */
@Singleton
class IdentityProvider {
    /** Keeps the provider's users apart from those of keys, whose names cannot have a colon. */
    private static final String USER_PREFIX = "oidc:";

    private static final int TIMEOUT_MILLIS = 5000;
    private static final int LARGEST_KEY_SET_BYTES = 1 << 20;

    /** What the provider's discovery document gives. */
    private record Discovered(JsonNode endpoints, DefaultJWTProcessor<SecurityContext> verifier) {}

    private final Optional<String> issuer;
    private final String audience;
    private final Optional<String> clientId;
    private final Optional<String> clientSecret;
    private final String scope;
    private volatile @Nullable Discovered discovered;

    IdentityProvider(GatewayConfig config) {
        issuer = config.oidcIssuer();
        if (issuer.isPresent() && config.oidcAudience().isEmpty()) {
            throw new ConfigurationException(
                    "PIGOU_OIDC_ISSUER needs PIGOU_OIDC_AUDIENCE, or tokens for any application would do.");
        }
        if (issuer.filter(url -> !url.startsWith("https://")
                        && !LoopbackGuard.isLoopback(
                                String.valueOf(URI.create(url).getHost())))
                .isPresent()) {
            throw new ConfigurationException("PIGOU_OIDC_ISSUER must be an https URL.");
        }
        audience = config.oidcAudience().orElse("");
        clientId = issuer.isPresent() ? config.oidcClientId() : Optional.empty();
        clientSecret = config.oidcClientSecret();
        scope = config.oidcScope();
    }

    boolean exists() {
        return issuer.isPresent();
    }

    /** The user of a valid token. It may wait for the provider's keys. */
    Optional<String> user(String token) {
        try {
            return Optional.of(
                    USER_PREFIX + discover().verifier.process(token, null).getSubject());
        } catch (ParseException | BadJOSEException | RateLimitReachedException e) {
            return Optional.empty();
        } catch (KeySourceException e) {
            throw unavailable(e);
        } catch (JOSEException e) {
            return Optional.empty();
        }
    }

    /** Where the web page sends a user, if it has a client id. */
    Optional<String> authorizationUrl() {
        return clientId.map(id -> {
            String endpoint =
                    discover().endpoints.path("authorization_endpoint").asText();
            return endpoint
                    + (endpoint.contains("?") ? "&" : "?")
                    + form(Map.of("response_type", "code", "client_id", id, "scope", scope));
        });
    }

    /** Exchanges an authorization code and its PKCE verifier for an access token. */
    Optional<String> redeem(String code, String verifier, String redirectUri) {
        return clientId.map(id -> {
            Map<String, String> grant = new HashMap<>(Map.of(
                    "grant_type",
                    "authorization_code",
                    "client_id",
                    id,
                    "code",
                    code,
                    "code_verifier",
                    verifier,
                    "redirect_uri",
                    redirectUri));
            clientSecret.ifPresent(secret -> grant.put("client_secret", secret));
            return ask(HttpRequest.newBuilder(URI.create(
                                    discover().endpoints.path("token_endpoint").asText()))
                            .header("Content-Type", MediaType.APPLICATION_FORM_URLENCODED)
                            .POST(HttpRequest.BodyPublishers.ofString(form(grant))))
                    .path("access_token")
                    .textValue();
        });
    }

    private Discovered discover() {
        Discovered known = discovered;
        if (known != null) {
            return known;
        }
        JsonNode endpoints = ask(HttpRequest.newBuilder(
                URI.create(issuer.orElseThrow().replaceFirst("/$", "") + "/.well-known/openid-configuration")));
        DefaultJWTProcessor<SecurityContext> verifier = new DefaultJWTProcessor<>();
        try {
            // Never a shared-secret algorithm, under which a public key could sign.
            verifier.setJWSKeySelector(new JWSVerificationKeySelector<>(
                    JWSAlgorithm.Family.SIGNATURE,
                    JWKSourceBuilder.create(
                                    URI.create(endpoints.path("jwks_uri").asText())
                                            .toURL(),
                                    new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, LARGEST_KEY_SET_BYTES))
                            .outageTolerant(true)
                            .build()));
        } catch (IOException | IllegalArgumentException e) {
            throw unavailable(e);
        }
        verifier.setJWSTypeVerifier(
                new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
        verifier.setJWTClaimsSetVerifier(new DefaultJWTClaimsVerifier<>(
                audience,
                new JWTClaimsSet.Builder().issuer(issuer.orElseThrow()).build(),
                Set.of("sub", "exp")));
        known = new Discovered(endpoints, verifier);
        discovered = known;
        return known;
    }

    private static JsonNode ask(HttpRequest.Builder request) {
        try {
            return Json.MAPPER.readTree(Client.HTTP
                    .send(
                            request.timeout(Duration.ofMillis(TIMEOUT_MILLIS)).build(),
                            HttpResponse.BodyHandlers.ofByteArray())
                    .body());
        } catch (IOException | InterruptedException e) {
            throw unavailable(e);
        }
    }

    /** A holder class, so that the HTTP client is made only if a provider is ever asked. */
    private static final class Client {
        static final HttpClient HTTP =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    }

    private static String form(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
    }

    private static Refusal unavailable(Exception cause) {
        Log.warnf(
                "The identity provider does not answer as it should: %s",
                cause.getClass().getName());
        return new Refusal(Problem.Type.UNAVAILABLE, "The identity provider cannot be reached. Try again shortly.");
    }
}
