package org.commonwatt.market.auctions.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.market.MarketService.MARKET;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Auction designs and strategies, from the settings to the cleared book. */
class DesignsTest {
    private final Api api = MARKET.admin().newCommunity("UTC");
    private final Instant start = Instant.parse("2025-06-10T10:00:00Z");
    private final String auction = "/auctions/" + start;

    @BeforeEach
    void resetClock() {
        MARKET.clock().set(TestClock.START);
    }

    /** Norbu's shortage example, with pence as the unit. */
    @ParameterizedTest
    @ValueSource(strings = {"uniform", "pay-as-bid", "pooled"})
    void eachSettlementOfThePeerToCommunityMarketHasTheSamePriceAndCurves(String settlement) {
        api.put("/tariffs/default", "{'importPrice': 16, 'exportPrice': 0}").ok();
        api.put("/market-settings", "{'design': {'type': 'peer-to-community', 'settlement': '%s'}}", settlement)
                .ok();

        for (String order : List.of(
                "b1 buy 1 16", "b2 buy 3 16", "b3 buy 6 16", "s1 sell 2 3.2", "s2 sell 1 8", "s3 sell 3 14.4")) {
            String[] part = order.split(" ", -1);
            api.addHomes(part[0]);
            api.put(auction + "/orders/" + part[0], "{'meterId': '%s', 'side': '%s', 'kwh': %s, 'price': %s}", (Object
                                    [])
                            part)
                    .ok();
        }
        api.get(auction + "/curves").isProblem(409, "not-cleared");

        assertThat(fields(api.post(auction + "/clearing", "").ok(), "price", "tradedKwh"))
                .isEqualTo("12.16 6");

        JsonNode curves = api.signIn("member", "b1").get(auction + "/curves").ok();
        assertThat(each(curves.path("supply"), "price", "kwh")).containsExactly("3.2 2", "8 3", "14.4 6");
        assertThat(each(curves.path("demand"), "price", "kwh")).containsExactly("16 10");
        assertThat(curves.toString()).doesNotContain("s1");
    }

    @Test
    void aStrategyBidsForItsMemberAndEveryOrderGetsAReason() {
        api.put("/tariffs/default", "{'importPrice': 0.30, 'exportPrice': 0.05}")
                .ok();
        api.addHomes("cheap", "dear", "home");
        Instant yesterday = start.minus(Duration.ofDays(1));
        api.importRows(
                "",
                row("cheap", yesterday, "0", "1")
                        + row("dear", yesterday, "0", "1")
                        + row("home", yesterday, "1.5", "0"));
        api.signIn("member", "dear")
                .put("/members/dear/strategy", "{'type': 'price-band', 'band': 'high'}")
                .ok();
        api.put("/members/home/strategy", "{'type': 'limit-prices', 'buyPrice': 0.2}")
                .ok();
        api.put("/members/home/strategy", "{'type': 'price-band'}").isProblem(422, "invalid-field", "band is required");

        assertThat(each(
                        api.post(auction + "/clearing", "").ok().path("orders"),
                        "meterId",
                        "price",
                        "filledKwh",
                        "reason"))
                .containsExactlyInAnyOrder("cheap 0.05 1 filled", "dear 0.2565 0 price", "home 0.2 1 shared");
        assertThat(each(api.items("/auctions?from=" + start + "&to=" + start.plusSeconds(3600)), "price", "tradedKwh"))
                .containsExactly("0.2 1");
    }
}
