package org.commonwatt.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;

/** An OpenID Connect provider on loopback, which signs in whoever {@link #email} names without asking. */
public final class MockProvider implements Closeable {
    public static final String CLIENT = "commonwatt";

    public volatile String email = "";

    private final RSAKey key = newKey();
    private final HttpServer server;
    private volatile Map<String, List<String>> asked = Map.of();

    public MockProvider() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext(
                "/.well-known/openid-configuration",
                exchange -> answer(
                        exchange,
                        200,
                        "{'issuer': '@', 'authorization_endpoint': '@/authorize', 'token_endpoint': '@/token', 'jwks_uri': '@/keys', 'subject_types_supported': ['public']}"
                                .replace("@", issuer())));
        server.createContext("/keys", exchange -> answer(exchange, 200, new JWKSet(key).toString()));
        server.createContext("/authorize", exchange -> {
            asked = URLUtils.parseParameters(exchange.getRequestURI().getRawQuery());
            exchange.getResponseHeaders()
                    .add(
                            "Location",
                            asked.get("redirect_uri").get(0) + "?code=granted&iss=mock&state="
                                    + asked.get("state").get(0));
            answer(exchange, 302, "{}");
        });
        server.createContext("/token", exchange -> {
            String proof = URLUtils.parseParameters(
                            new String(exchange.getRequestBody().readAllBytes(), UTF_8))
                    .get("code_verifier")
                    .get(0);
            boolean proven = CodeChallenge.compute(CodeChallengeMethod.S256, new CodeVerifier(proof))
                    .getValue()
                    .equals(asked.get("code_challenge").get(0));
            answer(
                    exchange,
                    proven ? 200 : 400,
                    "{'token_type': 'Bearer', 'access_token': 'opaque', 'id_token': '"
                            + sign(claims(email)
                                    .claim("nonce", asked.get("nonce").get(0))) + "'}");
        });
        server.start();
    }

    public static RSAKey newKey() {
        try {
            return new RSAKeyGenerator(2048).keyID("only").generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String sign(JWTClaimsSet.Builder claims, RSAKey key) {
        try {
            SignedJWT jwt = new SignedJWT(
                    new JWSHeader.Builder(JWSAlgorithm.RS256).keyID("only").build(), claims.build());
            jwt.sign(new RSASSASigner(key));
            return jwt.serialize();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    public String sign(JWTClaimsSet.Builder claims) {
        return sign(claims, key);
    }

    public JWTClaimsSet.Builder claims(String address) {
        return new JWTClaimsSet.Builder()
                .issuer(issuer())
                .audience(CLIENT)
                .subject("sub-" + address)
                .claim("email", address)
                .claim("email_verified", true)
                .issueTime(Date.from(Instant.now()))
                .expirationTime(Date.from(Instant.now().plusSeconds(600)));
    }

    public String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private static void answer(HttpExchange exchange, int status, String json) throws IOException {
        byte[] body = json.replace('\'', '"').getBytes(UTF_8);
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
