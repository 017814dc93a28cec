package org.commonwatt.gateway.tokens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.commonwatt.gateway.GatewayService.GATEWAY;
import static org.commonwatt.testing.Fixtures.fields;

import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.clients.Communities;
import org.commonwatt.platform.security.Bearer;
import org.commonwatt.platform.security.Role;
import org.commonwatt.testing.Api;
import org.junit.jupiter.api.Test;

class TokenDeskTest {
    private final Api api = GATEWAY.admin().newCommunity("UTC");
    private final TokenDesk desk = GATEWAY.bean(TokenDesk.class);
    private final Community community = GATEWAY.bean(Communities.class).require(api.community());

    private Author operator(String path) {
        return new Author(new Bearer(Role.OPERATOR, api.community(), null, null, null), "TEST", path);
    }

    @Test
    void withoutHttpATokenIsMadeAndRevokedAndEachOutcomeIsAudited() {
        Tokens.NewToken made = desk.create(operator("make"), community, new TokenInput(Role.OPERATOR, null));
        api.as(made.token()).get("/tokens").ok();

        assertThatThrownBy(() -> desk.create(operator("overreach"), community, new TokenInput(Role.ADMIN, null)))
                .hasMessage("Only an administrator can make an administrator's token.");
        desk.revoke(operator("revoke"), community, made.details().id());

        api.as(made.token()).get("/tokens").isProblem(401, "unauthenticated");
        assertThat(GATEWAY.auditTrail(api))
                .extracting(entry -> entry.path() + " " + entry.status())
                .containsExactly("revoke 200", "overreach 403", "make 200");
    }

    @Test
    void anAdministratorsTokenBelongsToNoCommunity() {
        String id = fields(api.post("/api/v1/admin-tokens", "").ok(), "id");

        assertThatThrownBy(() -> desk.createAdministrator(operator("overreach")))
                .isInstanceOf(ProblemException.class);
        api.send("DELETE", "/api/v1/admin-tokens/" + id, null).ok();

        assertThat(api.items("/api/v1/audit-trail").stream().limit(3).map(entry -> fields(entry, "method", "status")))
                .containsExactly("DELETE 204", "TEST 403", "POST 201");
        assertThat(GATEWAY.auditTrail(api)).isEmpty();
    }
}
