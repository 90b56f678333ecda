package org.pigou.gateway.access;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Json;
import org.pigou.messages.Problem;

/** How the web page gets a token. Not part of the public contract. */
@Path("/v1/sign-in")
@Produces(MediaType.APPLICATION_JSON)
public class SignInRoutes {
    private static final int LARGEST_GRANT = 16_384;

    private final IdentityProvider provider;

    public record Choices(@Nullable String authorizationUrl) {}

    public record Token(String token) {}

    SignInRoutes(IdentityProvider provider) {
        this.provider = provider;
    }

    @GET
    @Operation(hidden = true)
    public Choices choices() {
        return new Choices(provider.authorizationUrl().orElse(null));
    }

    /** The gateway redeems the code, so that the page need speak to no other host. */
    @POST
    @Operation(hidden = true)
    public Token redeem(InputStream body) throws IOException {
        JsonNode grant;
        try {
            grant = Json.MAPPER.readTree(body.readNBytes(LARGEST_GRANT));
        } catch (JsonProcessingException e) {
            throw new Refusal(Problem.Type.MALFORMED, "The body is not valid JSON.");
        }
        return new Token(
                provider.redeem(
                                grant.path("code").asText(),
                                grant.path("verifier").asText(),
                                grant.path("redirectUri").asText())
                        .filter(token -> provider.user(token).isPresent())
                        .orElseThrow(
                                () -> new Refusal(
                                        Problem.Type.UNAUTHORIZED,
                                        "The identity provider gave no token for this gateway. Sign in again; if that fails too, check the token's audience.")));
    }
}
