package org.commonwatt.systemtests.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonwatt.testing.Fixtures.fields;

import java.util.List;
import org.commonwatt.platform.Service;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.junit.jupiter.api.Test;

class SessionCookieTest {

    @Test
    void aCookieHasItsHoldersRightsAtEveryServiceButOnlyThroughTheGateway() {
        Api api = Stack.ADMIN.newCommunity("UTC");
        Api anyone = api.as(null);
        api.addHomes("me", "neighbour");
        byte[] credentials = ("{\"token\": \"" + api.signIn("member", "me").token() + "\"}").getBytes(UTF_8);
        String session = anyone.send(
                        "POST",
                        "/auth/token-sessions",
                        credentials,
                        "Content-Type",
                        "application/json",
                        "X-CSRF-Token",
                        "none")
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow()
                .replaceFirst(";.*", "");

        for (String resource : List.of("", "/strategy", "/bills")) {
            anyone.get("/members/me" + resource, "Cookie", session).ok();
            anyone.get("/members/neighbour" + resource, "Cookie", session).isProblem(403, "forbidden");
        }
        anyone.at(Stack.SERVICES.url(Service.METERING))
                .get("/members/me", "Cookie", session)
                .isProblem(401, "unauthenticated");

        api.send("DELETE", "/tokens/" + fields(api.items("/tokens").get(0), "id"), null)
                .ok();
        anyone.get("/members/me", "Cookie", session).isProblem(401, "unauthenticated");
    }
}
