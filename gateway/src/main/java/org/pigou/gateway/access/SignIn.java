package org.pigou.gateway.access;

import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.AuthorizationGrant;
import com.nimbusds.oauth2.sdk.AuthorizationRequest;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.token.AccessTokenType;
import com.nimbusds.oauth2.sdk.token.RefreshToken;
import com.nimbusds.oauth2.sdk.token.Tokens;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.minidev.json.JSONObject;
import org.pigou.gateway.GatewayConfig;

/** The web page's client at the identity provider. Its methods may wait for the provider. */
@Singleton
class SignIn {
    private final IdentityProvider provider;
    private final Optional<ClientID> client;
    private final Optional<Secret> secret;
    private final Scope scope;
    private final String audience;

    SignIn(IdentityProvider provider, GatewayConfig config) {
        this.provider = provider;
        client = config.oidcClientId().filter(id -> provider.exists()).map(ClientID::new);
        secret = config.oidcClientSecret().map(Secret::new);
        scope = Scope.parse(config.oidcScope());
        audience = config.oidcAudience().orElse("");
    }

    /** Where the page sends a user, if it has a client id. The page adds its state and its PKCE challenge. */
    Optional<String> authorizationUrl() {
        return client.map(id -> new AuthorizationRequest.Builder(ResponseType.CODE, id)
                .endpointURI(provider.metadata().getAuthorizationEndpointURI())
                .scope(scope)
                // Without it, some providers give a token that only they can read. The others ignore it.
                .customParameter("audience", audience)
                .build()
                .toURI()
                .toString());
    }

    Tokens redeem(String code, String verifier, URI redirect) {
        return exchange(
                new AuthorizationCodeGrant(new AuthorizationCode(code), redirect), Map.of("code_verifier", verifier));
    }

    Tokens refresh(String refreshToken) {
        return exchange(new RefreshTokenGrant(new RefreshToken(refreshToken)), Map.of());
    }

    /** Throws {@link Denial} unless the provider gives a token that this gateway accepts. */
    private Tokens exchange(AuthorizationGrant grant, Map<String, String> more) {
        List<String> refusals = new ArrayList<>();
        for (TokenRequest.Builder request : waysToAsk(grant)) {
            more.forEach(request::customParameter);
            TokenResponse answer = send(request.build());
            if (answer.indicatesSuccess()) {
                Tokens tokens = answer.toSuccessResponse().getTokens();
                provider.verify(tokens.getAccessToken().getValue());
                return tokens;
            }
            ErrorObject error = answer.toErrorResponse().getErrorObject();
            refusals.add(error.getCode() + (error.getDescription() == null ? "" : " (" + error.getDescription() + ")"));
            if (error.equals(OAuth2Error.INVALID_GRANT)) {
                break;
            }
        }
        throw new Denial("The identity provider answered " + String.join(", and then ", refusals)
                + (refusals.toString().contains("_client")
                        ? ". Check PIGOU_OIDC_CLIENT_ID and PIGOU_OIDC_CLIENT_SECRET."
                        : "."));
    }

    /** A provider lists the ways to send a client's secret that it knows, but not the one that this client must use. */
    private List<TokenRequest.Builder> waysToAsk(AuthorizationGrant grant) {
        ClientID id =
                client.orElseThrow(() -> new Denial("A sign-in was tried, but there is no PIGOU_OIDC_CLIENT_ID."));
        URI endpoint = provider.metadata().getTokenEndpointURI();
        if (secret.isEmpty()) {
            return List.of(new TokenRequest.Builder(endpoint, id, grant));
        }
        TokenRequest.Builder inHeader =
                new TokenRequest.Builder(endpoint, new ClientSecretBasic(id, secret.get()), grant);
        TokenRequest.Builder inBody = new TokenRequest.Builder(endpoint, new ClientSecretPost(id, secret.get()), grant);
        List<ClientAuthenticationMethod> known = provider.metadata().getTokenEndpointAuthMethods();
        return known == null || known.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)
                ? List.of(inHeader, inBody)
                : List.of(inBody, inHeader);
    }

    private static TokenResponse send(TokenRequest request) {
        try {
            JSONObject answer = IdentityProvider.ask(request.toHTTPRequest());
            // Some providers leave out the type, though there is only this one.
            answer.putIfAbsent("token_type", AccessTokenType.BEARER.getValue());
            return TokenResponse.parse(answer);
        } catch (IOException | ParseException e) {
            throw IdentityProvider.unavailable(e);
        }
    }
}
