package org.commonwatt.gateway.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.gateway.GatewayService.GATEWAY;
import static org.commonwatt.testing.Fixtures.fields;

import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.gateway.GatewayService;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.security.Bearers;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.FakeServices;
import org.commonwatt.testing.MockProvider;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SignInTest {
    private final Api api = GATEWAY.admin().newCommunity("UTC");
    private final Api anyone = api.as(null);
    private final String login = UUID.randomUUID() + "@example.org";

    /** The gateway passes a session on as a bearer token. These fakes judge that token as a real service would. */
    @BeforeAll
    static void servicesThatCheckTheirCallers() {
        FakeServices.Handler guarded = call -> {
            Caller caller = Optional.ofNullable(
                            call.exchange().getRequestHeaders().getFirst("Authorization"))
                    .flatMap(header -> GATEWAY.bean(Bearers.class).of(header.substring("Bearer ".length())))
                    .orElseThrow(() -> new ProblemException(ProblemCode.UNAUTHENTICATED, Message.verbatim("Unknown.")))
                    .caller();
            if (!caller.maySee(call.get("member"))) {
                throw new ProblemException(ProblemCode.FORBIDDEN, Message.verbatim("Another household."));
            }
            return Map.of();
        };
        GatewayService.BILLING.on(Routes.COMMUNITY + "/members/{member}/bills", guarded);
        GatewayService.MARKET.on(Routes.COMMUNITY + "/members/{member}/strategy", guarded);
    }

    @BeforeEach
    void anAccount() {
        GATEWAY.clock().set(TestClock.START);
        api.addHomes("me", "neighbour");
        api.put("/accounts/" + login, "{'role': 'member', 'memberId': 'me'}").ok();
    }

    private Api.Answer post(String route, String json) {
        return anyone.send(
                "POST",
                "/auth/" + route,
                json.replace('\'', '"').getBytes(UTF_8),
                "Content-Type",
                "application/json",
                "X-CSRF-Token",
                "none");
    }

    private String link() {
        return fields(api.post("/accounts/" + login + "/password-links", "").ok(), "path")
                .replace("/#/password/", "");
    }

    private Api.Answer choose(String link, String password) {
        return post("passwords", "{'link': '" + link + "', 'password': '" + password + "'}");
    }

    private Api.Answer signIn(String password) {
        return post(
                "password-sessions",
                "{'login': ' " + login.toUpperCase(Locale.ROOT) + "', 'password': '" + password + "'}");
    }

    private static String cookie(Api.Answer answer) {
        answer.ok();
        String header = answer.headers().firstValue("Set-Cookie").orElseThrow();
        assertThat(header).contains("HttpOnly", "SameSite=Lax");
        return header.substring(0, header.indexOf(';'));
    }

    @Test
    void aLinkWorksOnceAndAResetEndsEverySession() {
        String invitation = link();
        choose(invitation, "short").isProblem(422, "invalid-field", "password");
        String session = cookie(choose(invitation, "correct horse"));
        choose(invitation, "another horse").isProblem(422, "link-expired");
        anyone.get("/members/me/bills", "Cookie", session).ok();
        anyone.get("/members/neighbour/bills", "Cookie", session).isProblem(403, "forbidden");

        choose(link(), "battery staple").ok();

        anyone.get("/members/me/bills", "Cookie", session).isProblem(401, "unauthenticated");
        signIn("correct horse").isProblem(401, "unauthenticated");
        signIn("battery staple").ok();
    }

    @Test
    void aCookieWritesNothingWithoutItsCsrfToken() {
        String session = cookie(post(
                "token-sessions", "{'token': '" + api.signIn("member", "me").token() + "'}"));
        String token = fields(anyone.get("/auth/session", "Cookie", session).ok(), "csrfToken");

        anyone.send("DELETE", "/members/me/strategy", null, "Cookie", session, "X-CSRF-Token", "guess")
                .isProblem(403, "forbidden", "X-CSRF-Token");
        anyone.send("DELETE", "/members/me/strategy", null, "Cookie", session, "X-CSRF-Token", token)
                .ok();
        anyone.post("/auth/token-sessions", "{'token': 'any'}").isProblem(403, "forbidden");
        api.send("DELETE", "/tokens/" + fields(api.items("/tokens").get(0), "id"), null)
                .ok();
        anyone.get("/members/me/bills", "Cookie", session).isProblem(401, "unauthenticated");
    }

    @Test
    void behindHttpsTheCookieIsSecure() {
        assertThat(anyone.send("DELETE", "/auth/session", null, "X-CSRF-Token", "none", "Origin", "https://localhost")
                        .headers()
                        .firstValue("Set-Cookie")
                        .orElseThrow())
                .contains("Secure");
    }

    @Test
    void afterFiveWrongGuessesEvenTheRightPasswordWaits() {
        choose(link(), "correct horse").ok();
        IntStream.range(0, 5).forEach(guess -> signIn("guess " + guess).isProblem(401, "unauthenticated"));

        signIn("correct horse").isProblem(429, "too-many-attempts");
        GATEWAY.clock().set(TestClock.START.plus(Duration.ofMinutes(16)));
        signIn("correct horse").ok();
    }

    @Test
    void aLoginThatPassesToAnotherHouseholdLeavesItsOldHolderBehind() {
        String session = cookie(choose(link(), "correct horse"));

        assertThat(fields(
                        api.put("/accounts/" + login, "{'role': 'member', 'memberId': 'neighbour'}")
                                .ok(),
                        "hasPassword"))
                .isEqualTo("false");
        anyone.get("/members/neighbour/bills", "Cookie", session).isProblem(401, "unauthenticated");
    }

    @Test
    void aLoginThatPassesToAnotherSubjectLeavesItsOldHolderBehind() {
        String account = "{'role': 'member', 'memberId': 'me', 'subject': '%s'}";
        String session = cookie(choose(link(), "correct horse"));
        api.put("/accounts/" + login, account, UUID.randomUUID()).ok();
        anyone.get("/members/me/bills", "Cookie", session).ok();

        api.put("/accounts/" + login, account, UUID.randomUUID()).ok();

        anyone.get("/members/me/bills", "Cookie", session).isProblem(401, "unauthenticated");
    }

    @Test
    void anotherCommunityCanNeitherTakeNorResetAnAccount() {
        Api other = GATEWAY.admin().newCommunity("UTC");

        other.put("/accounts/" + login, "{'role': 'operator'}").isProblem(409, "id-taken");
        other.post("/accounts/" + login + "/password-links", "").isProblem(404, "account-not-found");
        other.put("/accounts/boss", "{'role': 'admin'}").isProblem(422, "invalid-field", "role");
    }

    @Test
    void theApiTakesTheProvidersJwtsAndNoOthers() {
        MockProvider provider = GatewayService.PROVIDER;
        Api person = api.as(provider.sign(provider.claims(login)));

        person.get("/members/me/bills").ok();
        person.get("/members/neighbour/bills").isProblem(403, "forbidden");
        Stream.of(
                        provider.sign(provider.claims(login).audience("another-client")),
                        provider.sign(provider.claims(login).issuer("http://127.0.0.1:1")),
                        provider.sign(provider.claims(login).claim("email_verified", false)),
                        provider.sign(provider.claims(login).expirationTime(Date.from(Instant.EPOCH))),
                        provider.sign(provider.claims("stranger@example.org")),
                        MockProvider.sign(provider.claims(login), MockProvider.newKey()))
                .forEach(jwt -> api.as(jwt).get("/members/me/bills").isProblem(401, "unauthenticated"));
        api.send("DELETE", "/accounts/" + login, null).ok();
        person.get("/members/me/bills").isProblem(401, "unauthenticated");
    }
}
