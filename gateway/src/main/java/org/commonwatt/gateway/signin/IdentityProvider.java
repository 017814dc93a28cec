package org.commonwatt.gateway.signin;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.security.Secrets;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** The OpenID Connect provider of {@code commonwatt.oidc.*}. It is first asked when it is needed, so the gateway starts without it. */
@Component
class IdentityProvider {
    static final String CALLBACK = "/auth/oidc/callback";

    private static final int TIMEOUT_MILLIS = 5000;
    private static final int MAX_KEY_SET_BYTES = 200_000;

    private record Discovered(OIDCProviderMetadata metadata, JWSKeySelector<SecurityContext> keys) {}

    private final Environment settings;
    private volatile @Nullable Discovered discovered;

    IdentityProvider(Environment settings) {
        this.settings = settings;
        if (isConfigured()
                && Stream.of("commonwatt.oidc.client-id", "commonwatt.public-url")
                        .anyMatch(name -> settings.getProperty(name, "").isBlank())) {
            throw new IllegalArgumentException(
                    "With COMMONWATT_OIDC_ISSUER, set COMMONWATT_OIDC_CLIENT_ID and COMMONWATT_PUBLIC_URL as well.");
        }
    }

    final boolean isConfigured() {
        return !setting("issuer").isEmpty();
    }

    /** The state, the nonce and the proof key all follow from one secret, which the browser keeps. */
    static String state(String secret) {
        return Secrets.sha256("state/" + secret);
    }

    URI authorization(String secret) {
        return new AuthenticationRequest.Builder(ResponseType.CODE, new Scope("openid", "email"), client(), callback())
                .endpointURI(discover().metadata().getAuthorizationEndpointURI())
                .state(new State(state(secret)))
                .nonce(nonce(secret))
                .codeChallenge(proofKey(secret), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** Empty if the provider refuses the code, or its answer does not hold. */
    Optional<Identity> redeem(String code, String secret) {
        Discovered provider = discover();
        URI endpoint = provider.metadata().getTokenEndpointURI();
        AuthorizationCodeGrant grant =
                new AuthorizationCodeGrant(new AuthorizationCode(code), callback(), proofKey(secret));
        HTTPRequest request = (setting("client-secret").isEmpty()
                        ? new TokenRequest.Builder(endpoint, client(), grant)
                        : new TokenRequest.Builder(
                                endpoint, new ClientSecretBasic(client(), new Secret(setting("client-secret"))), grant))
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        try {
            return OIDCTokenResponseParser.parse(request.send()) instanceof OIDCTokenResponse answer
                            && answer.getOIDCTokens().getIDToken() != null
                    ? Optional.of(identity(
                            new IDTokenValidator(provider.metadata().getIssuer(), client(), provider.keys(), null)
                                    .validate(answer.getOIDCTokens().getIDToken(), nonce(secret))
                                    .toJWTClaimsSet()))
                    : Optional.empty();
        } catch (IOException | KeySourceException e) {
            throw unavailable();
        } catch (GeneralException | BadJOSEException | JOSEException e) {
            return Optional.empty();
        }
    }

    Optional<Identity> verifyAccessToken(String jwt) {
        DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
        processor.setJWSTypeVerifier(
                new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
        processor.setJWSKeySelector(discover().keys());
        processor.setJWTClaimsSetVerifier(new DefaultJWTClaimsVerifier<>(
                setting("audience").isEmpty() ? client().getValue() : setting("audience"),
                new JWTClaimsSet.Builder().issuer(setting("issuer")).build(),
                new HashSet<>(Set.of("sub", "exp"))));
        try {
            return Optional.of(identity(processor.process(jwt, null)));
        } catch (ParseException | BadJOSEException | JOSEException e) {
            return Optional.empty();
        }
    }

    @SuppressWarnings("JavaUtilDate") // The library's own type.
    private static Identity identity(JWTClaimsSet claims) {
        boolean verified = String.valueOf(claims.getClaim("email_verified")).equals("true");
        return new Identity(
                claims.getSubject(),
                verified && claims.getClaim("email") instanceof String email ? email : null,
                claims.getExpirationTime().toInstant());
    }

    private Discovered discover() {
        Discovered known = discovered;
        if (known == null) {
            try {
                OIDCProviderMetadata metadata =
                        OIDCProviderMetadata.resolve(new Issuer(setting("issuer")), TIMEOUT_MILLIS, TIMEOUT_MILLIS);
                known = new Discovered(
                        metadata,
                        new JWSVerificationKeySelector<>(
                                JWSAlgorithm.Family.SIGNATURE,
                                JWKSourceBuilder.<SecurityContext>create(
                                                metadata.getJWKSetURI().toURL(),
                                                new DefaultResourceRetriever(
                                                        TIMEOUT_MILLIS, TIMEOUT_MILLIS, MAX_KEY_SET_BYTES))
                                        .refreshAheadCache(false)
                                        .build()));
            } catch (GeneralException | IOException e) {
                throw unavailable();
            }
            discovered = known;
        }
        return known;
    }

    private static ProblemException unavailable() {
        return new ProblemException(ProblemCode.UNAVAILABLE, Message.of("gateway.provider-unavailable"));
    }

    private static Nonce nonce(String secret) {
        return new Nonce(Secrets.sha256("nonce/" + secret));
    }

    private static CodeVerifier proofKey(String secret) {
        return new CodeVerifier(Secrets.sha256("proof/" + secret));
    }

    private ClientID client() {
        return new ClientID(setting("client-id"));
    }

    private URI callback() {
        return URI.create(settings.getRequiredProperty("commonwatt.public-url")).resolve(CALLBACK);
    }

    private String setting(String name) {
        return settings.getProperty("commonwatt.oidc." + name, "").strip();
    }
}
