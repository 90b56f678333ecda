package org.pigou.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.gateway.GatewayConfig;
import org.pigou.messages.Json;

class CredentialsTest {
    /** The settings that these environment variables give. One whose value is null is set, but empty. */
    private static GatewayConfig config(String name, String value, String otherName, String otherValue) {
        return config(Map.of(name, Objects.toString(value, ""), otherName, Objects.toString(otherValue, "")));
    }

    static GatewayConfig config(Map<String, String> variables) {
        return new SmallRyeConfigBuilder()
                .withMapping(GatewayConfig.class)
                .withSources(new EnvConfigSource(variables, EnvConfigSource.ORDINAL))
                .build()
                .getConfigMapping(GatewayConfig.class);
    }

    private static IdentityProvider provider(String issuer, String audience) {
        return new IdentityProvider(config("PIGOU_OIDC_ISSUER", issuer, "PIGOU_OIDC_AUDIENCE", audience));
    }

    private static Authenticator authenticator(String userKeys, String workerKey, String host) {
        return new Authenticator(
                provider(null, null), config("PIGOU_API_KEYS", userKeys, "PIGOU_WORKER_KEY", workerKey), host);
    }

    static String signed(RSAKey key, JWTClaimsSet.Builder claims) throws JOSEException {
        SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), claims.build());
        token.sign(new RSASSASigner(key));
        return token.serialize();
    }

    @Test
    void aGatewayStartsOnlyWhereItsCredentialsSuffice() {
        authenticator(null, null, "127.0.0.1");
        authenticator("a:1", "2", "0.0.0.0");

        assertThatThrownBy(() -> authenticator(null, "2", "0.0.0.0")).hasMessageContaining("PIGOU_API_KEYS");
        assertThatThrownBy(() -> authenticator(null, null, "127.0.0.1.example.org"))
                .hasMessageContaining("PIGOU_API_KEYS");
        assertThatThrownBy(() -> authenticator("a:1", null, "127.0.0.1")).hasMessageContaining("PIGOU_WORKER_KEY");
        assertThatThrownBy(() -> provider("https://example.org", null)).hasMessageContaining("PIGOU_OIDC_AUDIENCE");
        assertThatThrownBy(() -> provider("http://example.org", "pigou")).hasMessageContaining("https");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a:1,hush", "a:1,:hush", "a:hush,b:", "a:hush,b:hush", "a:1,b:hush hush", "a:1,b:workers-hush"})
    void aBadEntryIsRefusedWithoutItsSecret(String keys) {
        assertThatThrownBy(() -> authenticator(keys, "workers-hush", "127.0.0.1"))
                .hasMessageContaining("Entry 2")
                .hasMessageNotContaining("hush");
    }

    @Test
    void aUserMayHaveSeveralKeys() {
        Keys keys = new Keys(Optional.of("ann:old, ann:n:ew,\nbo:other\n"), Optional.empty());

        assertThat(Stream.of("old", "n:ew", "other", "ol", "")
                        .map(secret -> keys.user(secret).orElse("nobody")))
                .containsExactly("ann", "ann", "bo", "nobody", "nobody");
    }

    @Test
    void aTokenMustBeSignedByTheIssuerForThisAudienceAndBeCurrent() throws Exception {
        RSAKey key = new RSAKeyGenerator(2048).generate();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        String issuer = "http://127.0.0.1:" + server.getAddress().getPort();
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody()
                    .write((exchange.getRequestURI().getPath().equals("/keys")
                                    ? new JWKSet(key).toString()
                                    : Json.write(Map.of("jwks_uri", issuer + "/keys")))
                            .getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
        try {
            IdentityProvider provider = provider(issuer, "pigou");
            Supplier<JWTClaimsSet.Builder> good = () -> new JWTClaimsSet.Builder()
                    .issuer(issuer)
                    .audience("pigou")
                    .subject("7")
                    .expirationTime(Date.from(Instant.now().plusSeconds(600)));
            SignedJWT byPublicKey =
                    new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), good.get().build());
            byPublicKey.sign(new MACSigner(key.toPublicKey().getEncoded()));

            assertThat(List.of(signed(key, good.get()), signed(key, good.get().issuer(issuer + "/"))))
                    .allMatch(token -> provider.user(token).join().equals("oidc:7"));
            assertThatThrownBy(() -> provider.verify(signed(key, good.get().audience("other"))))
                    .hasMessageContainingAll("audience pigou", "aud");
            assertThat(List.of(
                            signed(key, good.get().audience("other")),
                            signed(key, good.get().issuer("https://example.org")),
                            signed(
                                    key,
                                    good.get()
                                            .expirationTime(
                                                    Date.from(Instant.now().minusSeconds(600)))),
                            signed(key, good.get().expirationTime(null)),
                            signed(key, good.get().subject(null)),
                            signed(new RSAKeyGenerator(2048).generate(), good.get()),
                            new PlainJWT(good.get().build()).serialize(),
                            byPublicKey.serialize(),
                            "no token"))
                    .allSatisfy(token -> assertThatThrownBy(() -> provider.verify(token))
                            .isInstanceOf(Denial.class)
                            .hasMessageNotContaining(token));
        } finally {
            server.stop(0);
        }
    }
}
