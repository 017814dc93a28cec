package org.commonwatt.systemtests.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.testing.Fixtures.fields;

import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.platform.Service;
import org.commonwatt.systemtests.support.MockProvider;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SignInTest {
    private final Api api = Stack.ADMIN.newCommunity("UTC");
    private final Api anyone = api.as(null);
    private final String login = UUID.randomUUID() + "@example.org";

    @BeforeEach
    void anAccount() {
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
        anyone.get("/members/me", "Cookie", session).ok();
        anyone.get("/members/neighbour", "Cookie", session).isProblem(403, "forbidden");

        choose(link(), "battery staple").ok();

        anyone.get("/members/me", "Cookie", session).isProblem(401, "unauthenticated");
        signIn("correct horse").isProblem(401, "unauthenticated");
        signIn("battery staple").ok();
    }

    @Test
    void aCookieWritesNothingWithoutItsCsrfTokenAndCountsOnlyAtTheGateway() {
        String session = cookie(post(
                "token-sessions", "{'token': '" + api.signIn("member", "me").token() + "'}"));
        String token = fields(anyone.get("/auth/session", "Cookie", session).ok(), "csrfToken");

        anyone.send("DELETE", "/members/me/strategy", null, "Cookie", session, "X-CSRF-Token", "guess")
                .isProblem(403, "forbidden", "X-CSRF-Token");
        anyone.send("DELETE", "/members/me/strategy", null, "Cookie", session, "X-CSRF-Token", token)
                .ok();
        anyone.at(Stack.SERVICES.url(Service.METERING))
                .get("/members/me", "Cookie", session)
                .isProblem(401, "unauthenticated");
        anyone.post("/auth/token-sessions", "{'token': 'any'}").isProblem(403, "forbidden");
        api.send("DELETE", "/tokens/" + fields(api.items("/tokens").get(0), "id"), null)
                .ok();
        anyone.get("/members/me", "Cookie", session).isProblem(401, "unauthenticated");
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
        Stack.moveClockTo(Stack.CLOCK.instant().plus(Duration.ofMinutes(16)));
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
        anyone.get("/members/neighbour", "Cookie", session).isProblem(401, "unauthenticated");
    }

    @Test
    void aLoginThatPassesToAnotherSubjectLeavesItsOldHolderBehind() {
        String account = "{'role': 'member', 'memberId': 'me', 'subject': '%s'}";
        String session = cookie(choose(link(), "correct horse"));
        api.put("/accounts/" + login, account, UUID.randomUUID()).ok();
        anyone.get("/members/me", "Cookie", session).ok();

        api.put("/accounts/" + login, account, UUID.randomUUID()).ok();

        anyone.get("/members/me", "Cookie", session).isProblem(401, "unauthenticated");
    }

    @Test
    void anotherCommunityCanNeitherTakeNorResetAnAccount() {
        Api other = Stack.ADMIN.newCommunity("UTC");

        other.put("/accounts/" + login, "{'role': 'operator'}").isProblem(409, "id-taken");
        other.post("/accounts/" + login + "/password-links", "").isProblem(404, "account-not-found");
        other.put("/accounts/boss", "{'role': 'admin'}").isProblem(422, "invalid-field", "role");
    }

    @Test
    void theApiTakesTheProvidersJwtsAndNoOthers() {
        MockProvider provider = Stack.PROVIDER;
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
                .forEach(jwt -> api.as(jwt).get("/members/me").isProblem(401, "unauthenticated"));
        api.send("DELETE", "/accounts/" + login, null).ok();
        person.get("/members/me").isProblem(401, "unauthenticated");
    }
}
