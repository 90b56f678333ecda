package org.pigou.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.gateway.GatewayConfig;
import org.pigou.messages.Json;

/** The page's client, against a provider that takes its secret in one way only. */
class SignInTest {
    private static final URI PAGE = URI.create("https://example.org/");

    private HttpServer server;
    private RSAKey key;
    private String issuer;
    private String method;

    @BeforeEach
    void serve() throws Exception {
        key = new RSAKeyGenerator(2048).generate();
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        issuer = "http://127.0.0.1:" + server.getAddress().getPort();
        String token = CredentialsTest.signed(
                key,
                new JWTClaimsSet.Builder()
                        .issuer(issuer + "/")
                        .audience("api")
                        .subject("7")
                        .expirationTime(Date.from(Instant.now().plusSeconds(600))));
        server.createContext("/", exchange -> {
            String form = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
            boolean known = method.equals("client_secret_basic")
                    ? ("Basic " + Base64.getEncoder().encodeToString("page:hush".getBytes(StandardCharsets.UTF_8)))
                            .equals(exchange.getRequestHeaders().getFirst("Authorization"))
                    : form.contains("client_secret=hush");
            boolean granted = (form.contains("code=granted") && form.contains("code_verifier=proof"))
                    || form.contains("refresh_token=again");
            Map<String, ?> answer = switch (exchange.getRequestURI().getPath()) {
                case "/keys" -> new JWKSet(key).toJSONObject();
                case "/token" ->
                    known && granted
                            ? Map.of("access_token", token, "token_type", "Bearer", "refresh_token", "again")
                            : Map.of("error", known ? "invalid_grant" : "invalid_client");
                default ->
                    Map.of(
                            "issuer",
                            issuer + "/",
                            "jwks_uri",
                            issuer + "/keys",
                            "token_endpoint",
                            issuer + "/token",
                            "authorization_endpoint",
                            issuer + "/authorize?tenant=1");
            };
            exchange.sendResponseHeaders(answer.containsKey("error") ? known ? 400 : 401 : 200, 0);
            exchange.getResponseBody().write(Json.write(answer).getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        method = "client_secret_basic";
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private SignIn client(String secret) {
        GatewayConfig config = CredentialsTest.config(Map.of(
                "PIGOU_OIDC_ISSUER",
                issuer,
                "PIGOU_OIDC_AUDIENCE",
                "api",
                "PIGOU_OIDC_CLIENT_ID",
                "page",
                "PIGOU_OIDC_CLIENT_SECRET",
                secret));
        return new SignIn(new IdentityProvider(config), config);
    }

    @ParameterizedTest
    @ValueSource(strings = {"client_secret_basic", "client_secret_post"})
    void aCodeGivesATokenAndItsRefreshTokenTheNext(String accepted) {
        method = accepted;
        SignIn client = client("hush");

        String refreshToken =
                client.redeem("granted", "proof", PAGE).getRefreshToken().getValue();

        assertThat(client.refresh(refreshToken).getAccessToken().getValue()).startsWith("ey");
    }

    @Test
    void aMistypedKeyIsRefusedWithoutTheProvider() {
        server.stop(0);
        IdentityProvider provider = new IdentityProvider(
                CredentialsTest.config(Map.of("PIGOU_OIDC_ISSUER", issuer, "PIGOU_OIDC_AUDIENCE", "api")));

        assertThatThrownBy(() -> provider.verify("mistyped")).isInstanceOf(Denial.class);
    }

    @Test
    void theProviderIsToldTheAudience() {
        assertThat(client("hush").authorizationUrl().orElseThrow())
                .contains("/authorize?", "tenant=1", "audience=api", "client_id=page", "scope=openid");
    }

    @Test
    void aRefusalGivesItsOwnReasonAndNoSecret() {
        assertThatThrownBy(() -> client("mistyped").redeem("granted", "proof", PAGE))
                .hasMessageContainingAll("invalid_client", "PIGOU_OIDC_CLIENT_SECRET")
                .hasMessageNotContaining("mistyped");
        assertThatThrownBy(() -> client("hush").redeem("granted", "forged", PAGE))
                .hasMessage("The identity provider answered invalid_grant.");
    }
}
