package org.pigou.gateway.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.oauth2.sdk.token.Tokens;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;

/** How the web page gets a token. Anyone may call, so the routes hold no user's thread. Not part of the public contract. */
@Path(SignInRoutes.PATH)
@Produces(MediaType.APPLICATION_JSON)
public class SignInRoutes {
    public static final String PATH = "/v1/sign-in";

    private static final int LARGEST_GRANT = 16_384;

    private final SignIn signIn;
    private final ProviderThreads threads = new ProviderThreads();

    public record Choices(@Nullable String authorizationUrl) {}

    /** An access token, and the means to get the next if the provider gives one. */
    public record Token(String token, @Nullable String refreshToken) {}

    SignInRoutes(SignIn signIn) {
        this.signIn = signIn;
    }

    /** Refuses a body that might be large, before any of it is read. */
    public static void requireSmall(HttpServerRequest request) {
        String length = request.getHeader("Content-Length");
        if (length == null ? request.method().equals(HttpMethod.POST) : Long.parseLong(length) > LARGEST_GRANT) {
            throw new Refusal(
                    Problem.Type.TOO_LARGE,
                    "A sign-in must give its Content-Length, of at most " + LARGEST_GRANT + " bytes.");
        }
    }

    @GET
    @Operation(hidden = true)
    public CompletionStage<Choices> choices() {
        return threads.supply(() -> new Choices(signIn.authorizationUrl().orElse(null)));
    }

    /** The gateway redeems a code or a refresh token, so that the page need speak to no other host. */
    @POST
    @Operation(hidden = true)
    public CompletionStage<Token> redeem(String body) {
        return threads.supply(() -> {
            try {
                Tokens tokens = exchange(body);
                return new Token(tokens.getAccessToken().getValue(), Objects.toString(tokens.getRefreshToken(), null));
            } catch (Denial denial) {
                throw denial.logged(
                        "The identity provider gave no token that this gateway accepts. Sign in again; if that fails too, the gateway's log has the reason.");
            }
        });
    }

    private Tokens exchange(String body) {
        try {
            JsonNode grant = Json.tree(body);
            return grant.has("refreshToken")
                    ? signIn.refresh(grant.get("refreshToken").asText())
                    : signIn.redeem(
                            grant.path("code").asText(),
                            grant.path("verifier").asText(),
                            URI.create(grant.path("redirectUri").asText()));
        } catch (UncheckedIOException | IllegalArgumentException e) {
            throw new Refusal(
                    Problem.Type.MALFORMED,
                    "The body must be JSON with a code, its verifier and a redirectUri, or with a refreshToken.");
        }
    }
}
