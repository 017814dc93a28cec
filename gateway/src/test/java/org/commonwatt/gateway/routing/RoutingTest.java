package org.commonwatt.gateway.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.commonwatt.gateway.GatewayService.GATEWAY;
import static org.commonwatt.testing.Fixtures.fields;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonwatt.gateway.GatewayService;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.Service;
import org.commonwatt.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutingTest {

    @ParameterizedTest
    @CsvSource(textBlock = """
            /api/v1/communities,                              METERING
            /api/v1/communities/,                             METERING
            /api/v1/communities/c,                            METERING
            /api/v1/communities/c/,                           GATEWAY
            /api/v1/communities/c//x/,                        GATEWAY
            /api/v1/communities/c/unknown,                    GATEWAY
            /api/v1/communities/c/tokens/t,                   GATEWAY
            /api/v1/communities/c/members/bills,              METERING
            /api/v1/communities/c/members/m/unknown,          METERING
            /api/v1/communities/c/members/m/bills,            BILLING
            /api/v1/communities/c/members/m/bills/,           BILLING
            /api/v1/communities/c/members/m/bills/b/pdf,      BILLING
            /api/v1/communities/c/members/m/strategy,         MARKET
            /api/v1/communities/c/members/m/erasure,          GATEWAY
            /api/v1/communities/c/meters/m/readings,          METERING
            /api/v1/communities/c/meters/m/envelopes,         MARKET
            /api/v1/communities/c/auctions/,                  MARKET
            /api/v1/communities/c/networks/n/unknown/below,   MARKET
            /api/v1/communities/c/payment-orders/may/file,    BILLING
            /api/v1/communities-of-others/c/members,          GATEWAY
            /api/v1/admin-tokens,                             GATEWAY
            /internal/communities/c/roster,                   GATEWAY
            """)
    void aPathGoesToTheServiceThatHasItsResource(String path, Service service) throws IOException {
        assertThat(new Routing().serviceOf(path)).isEqualTo(service);
    }

    @Test
    void aNewRouteNeedsOnlyItsLineInTheTable() {
        Routing routing = new Routing(Map.of(
                Service.METERING, List.of(Routes.COMMUNITY + "/members/{member}"),
                Service.BILLING, List.of(Routes.COMMUNITY + "/members/{member}/reminders/{reminder}")));

        assertThat(routing.serviceOf("/api/v1/communities/c/members/m/reminders/r"))
                .isEqualTo(Service.BILLING);
        assertThat(routing.serviceOf("/api/v1/communities/c/members/m/bills")).isEqualTo(Service.METERING);
    }

    @Test
    void aTableWithARouteThatCouldNotBeReachedIsRefused() {
        assertThatThrownBy(() -> new Routing(Map.of(
                        Service.MARKET, List.of(Routes.COMMUNITY + "/tariffs"),
                        Service.BILLING, List.of(Routes.COMMUNITY + "/tariffs/{tariff}"))))
                .hasMessageContainingAll("/tariffs", "market", "billing");
        assertThatThrownBy(() -> new Routing(Map.of(Service.MARKET, List.of("/api/v1/prices"))))
                .hasMessageContainingAll("/api/v1/prices", "gateway");
    }

    @Test
    void theGatewayRelaysByTheTableAndAnswersTheRestItself() {
        Api api = GATEWAY.admin().newCommunity("UTC");
        GATEWAY.neighbours().on(Routes.COMMUNITY + "/meters/{meter}", call -> Map.of("by", "metering"));
        GatewayService.MARKET.on(Routes.COMMUNITY + "/meters/{meter}/forecast", call -> Map.of("by", "market"));
        GatewayService.BILLING.on(Routes.COMMUNITY + "/ledger", call -> Map.of("by", "billing"));

        assertThat(Stream.of("/meters/m", "/meters/m/forecast", "/ledger")
                        .map(path -> fields(api.get(path).ok(), "by")))
                .containsExactly("metering", "market", "billing");
        api.get("/unknown").isProblem(404, "not-found");
        api.as(null).get("/ledger").isProblem(401, "unauthenticated");
    }
}
