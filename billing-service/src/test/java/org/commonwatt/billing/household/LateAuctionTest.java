package org.commonwatt.billing.household;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.billing.BillingService.BILLING;
import static org.commonwatt.billing.BillingService.MARKET;
import static org.commonwatt.billing.FakeMarket.auction;
import static org.commonwatt.billing.FakeMarket.fill;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import org.commonwatt.kernel.Side;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.Test;

/** After downtime the market clears the gates that it missed, even those of periods that are billed by then. */
class LateAuctionTest {

    private static final String NOON = "2024-05-01T12:00:00Z";
    private static final String HALF_PAST = "2024-05-01T12:30:00Z";

    private final Api api = BILLING.admin().newCommunity("UTC", "EUR", 30);

    @Test
    void anAuctionThatClearsAfterTheBillEntersOnlyItsCorrection() {
        BILLING.clock().set(TestClock.START);
        api.addHomes("flat", "roof");
        MARKET.putTariff(api, "default", "0.30", "0.10");
        api.importRows(
                "",
                row("roof", NOON, "0", "4")
                        + row("flat", NOON, "4", "0")
                        + row("roof", HALF_PAST, "0", "4")
                        + row("flat", HALF_PAST, "4", "0"));
        clearFourKwhAt(NOON);
        String run = "/billing-runs/"
                + fields(
                        api.result(api.post(
                                "/billing-runs",
                                "{'from': '%s', 'to': '2024-05-01T13:00:00Z', 'method': {'type': 'auction'}}",
                                NOON)),
                        "id");
        api.post(run + "/issue", "").ok();
        String lines = "/members/flat/bills/" + fields(api.items(run + "/bills").get(0), "id") + "/lines/";

        clearFourKwhAt(HALF_PAST);

        // The bill has 4 kWh at the auction's 0.15, and then 4 kWh at the mid-market 0.20.
        assertThat(each(api.items(lines + "auction-purchase"), "amount")).containsExactly("0.6", "0");
        assertThat(each(api.items(lines + "community-import"), "amount")).containsExactly("0", "0.8");
        String correction = fields(api.result(api.post(run + "/corrections", "")), "id");
        assertThat(each(api.items("/billing-runs/" + correction + "/bills"), "memberId", "total"))
                .containsExactly("flat -0.2", "roof 0.2");
    }

    private void clearFourKwhAt(String start) {
        MARKET.clearLive(api, auction(start, "0.15", fill("flat", Side.BUY, "4"), fill("roof", Side.SELL, "4")));
    }
}
