package org.commonwatt.gateway.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.gateway.GatewayService.GATEWAY;

import org.commonwatt.testing.Api;
import org.commonwatt.testing.Contract;
import org.commonwatt.testing.Inputs;
import org.junit.jupiter.api.Test;

class DescriptionsTest {
    private final Contract contract = Contract.ofService(GATEWAY.admin());

    @Test
    void everythingThatACallerSendsIsExplained() {
        assertThat(Inputs.unexplained(contract)).isEmpty();
    }

    @Test
    void onlyTheRoutesForSigningInNeedNoToken() {
        assertThat(contract.routes())
                .filteredOn(route -> route.operation().path("security").equals(Api.JSON.createArrayNode()))
                .extracting(Contract.Route::toString)
                .containsExactlyInAnyOrder(
                        "GET /auth/session",
                        "DELETE /auth/session",
                        "POST /auth/password-sessions",
                        "POST /auth/token-sessions",
                        "POST /auth/passwords",
                        "GET /auth/oidc/start",
                        "GET /auth/oidc/callback");
    }
}
