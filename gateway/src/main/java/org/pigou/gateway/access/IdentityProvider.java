package org.pigou.gateway.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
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
import com.nimbusds.jwt.JWT;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.JWTParser;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.as.AuthorizationServerMetadata;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.util.JSONObjectUtils;
import io.quarkus.logging.Log;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import net.minidev.json.JSONObject;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.GatewayConfig;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Problem;

/** The team's OpenID Connect provider, if there is one, and the tokens that it signs. It is first asked when a user needs it. */
@Singleton
class IdentityProvider {
    /** Keeps the provider's users apart from those of keys, whose names cannot have a colon. */
    private static final String USER_PREFIX = "oidc:";

    private static final int TIMEOUT_MILLIS = 5000;
    private static final int LARGEST_KEY_SET_BYTES = 1 << 20;

    private record Discovered(AuthorizationServerMetadata metadata, DefaultJWTProcessor<SecurityContext> verifier) {}

    private record Verified(String user, Instant until) {}

    /** Without its final slash, on which providers and those who configure them often differ. */
    private final Optional<String> issuer;

    private final String audience;
    private final ProviderThreads threads = new ProviderThreads();

    /** By the token's digest. It lets those who are signed in pass a flood of bad tokens. */
    private final Cache<String, Verified> verified = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofMinutes(1))
            .executor(Runnable::run)
            .build();

    private volatile @Nullable Discovered discovered;

    IdentityProvider(GatewayConfig config) {
        issuer = config.oidcIssuer().map(IdentityProvider::withoutFinalSlash);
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
    }

    boolean exists() {
        return issuer.isPresent();
    }

    /** The user of a valid token. It fails with {@link Denial} for any other. */
    CompletableFuture<String> user(String token) {
        return Optional.ofNullable(verified.getIfPresent(DigestUtils.sha256Hex(token)))
                .filter(known -> known.until().isAfter(Instant.now()))
                .map(known -> CompletableFuture.completedFuture(known.user()))
                .orElseGet(() -> threads.supply(() -> verify(token)));
    }

    /** The same on this thread, which may wait for the provider's keys. */
    String verify(String token) {
        try {
            // Parsed first, so that a mistyped key is called that even while the provider is away.
            JWT parsed = JWTParser.parse(token);
            JWTClaimsSet claims = discover().verifier().process(parsed, null);
            if (!issuer.equals(Optional.of(withoutFinalSlash(claims.getIssuer())))) {
                throw new Denial("The token's issuer is " + claims.getIssuer() + ", not PIGOU_OIDC_ISSUER.");
            }
            String user = USER_PREFIX + claims.getSubject();
            verified.put(
                    DigestUtils.sha256Hex(token),
                    new Verified(user, claims.getExpirationTime().toInstant()));
            return user;
        } catch (ParseException e) {
            throw new Denial(
                    "The secret is no user's key, and no signed token (JWT). A provider may give those only for an audience that it knows.");
        } catch (RateLimitReachedException e) {
            throw new Denial("The token is signed with a key that the provider did not have a moment ago.");
        } catch (KeySourceException e) {
            throw unavailable(e);
        } catch (BadJOSEException | JOSEException e) {
            throw new Denial("The token is not valid for the audience " + audience + ": " + e.getMessage());
        }
    }

    AuthorizationServerMetadata metadata() {
        return discover().metadata();
    }

    /** The JSON of an answer, whatever its status and its declared type. */
    static JSONObject ask(HTTPRequest request) throws IOException, com.nimbusds.oauth2.sdk.ParseException {
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        HTTPResponse response = request.send();
        if (response.getStatusCode() == HTTPResponse.SC_UNAUTHORIZED
                && !String.valueOf(response.getBody()).contains("\"error\"")) {
            return OAuth2Error.INVALID_CLIENT.toJSONObject();
        }
        if (response.getBody() == null || response.getStatusCode() >= HTTPResponse.SC_SERVER_ERROR) {
            throw new IOException("HTTP " + response.getStatusCode() + " from " + request.getURL());
        }
        return JSONObjectUtils.parse(response.getBody());
    }

    static Refusal unavailable(Exception cause) {
        Log.warnf("The identity provider does not answer as it should: %s", Denial.printable(cause.toString()));
        return new Refusal(Problem.Type.UNAVAILABLE, "The identity provider cannot be reached. Try again shortly.");
    }

    private Discovered discover() {
        Discovered known = discovered;
        if (known == null) {
            try {
                JSONObject document = ask(new HTTPRequest(
                        HTTPRequest.Method.GET,
                        URI.create(issuer.orElseThrow() + "/.well-known/openid-configuration")));
                document.putIfAbsent("issuer", issuer.orElseThrow());
                AuthorizationServerMetadata metadata = AuthorizationServerMetadata.parse(document);
                known = new Discovered(metadata, verifier(JSONObjectUtils.getURI(document, "jwks_uri")));
            } catch (IOException | com.nimbusds.oauth2.sdk.ParseException | IllegalArgumentException e) {
                throw unavailable(e);
            }
            discovered = known;
        }
        return known;
    }

    private DefaultJWTProcessor<SecurityContext> verifier(URI keys) throws IOException {
        DefaultJWTProcessor<SecurityContext> verifier = new DefaultJWTProcessor<>();
        // Never a shared-secret algorithm, under which a public key could sign.
        verifier.setJWSKeySelector(new JWSVerificationKeySelector<>(
                JWSAlgorithm.Family.SIGNATURE,
                JWKSourceBuilder.create(
                                keys.toURL(),
                                new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, LARGEST_KEY_SET_BYTES))
                        .outageTolerant(true)
                        .build()));
        verifier.setJWSTypeVerifier(
                new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
        verifier.setJWTClaimsSetVerifier(new DefaultJWTClaimsVerifier<>(audience, null, Set.of("iss", "sub", "exp")));
        return verifier;
    }

    private static String withoutFinalSlash(String url) {
        return url.replaceFirst("/$", "");
    }
}
