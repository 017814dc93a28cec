package org.commonwatt.billing.household;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.billing.BillingService.BILLING;
import static org.commonwatt.billing.BillingService.MARKET;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;

import java.time.Instant;
import java.util.List;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Quality;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.FakeMetering;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Which channels a meter has is known only as of today. An issued bill's explanation must not follow it. */
class LaterReadingsTest {

    private static final Instant NOON = Instant.parse("2024-05-01T12:00:00Z");
    private static final Instant HALF_PAST = NOON.plusSeconds(1800);

    private final Api api = BILLING.admin().newCommunity("UTC", "EUR", 30);

    /** In both periods the home is called to draw 2 kWh less than its planned 3, for 0.50 each, and draws 1. An estimate earns nothing. */
    @BeforeEach
    void twoCallsOnAReserve() {
        BILLING.clock().set(TestClock.START);
        api.addHomes("home");
        MARKET.putTariff(api, "default", "0.30", "0.10");
        var call = new NetworkAction(
                NetworkAction.Kind.RESERVE,
                "street",
                "home",
                "home",
                "contract",
                0,
                3_000_000,
                -2_000_000,
                Price.of("0.50"));
        MARKET.announce(api, NOON, call);
        MARKET.announce(api, HALF_PAST, call);
        record(Channel.IMPORT, HALF_PAST, 1, Quality.ACTUAL);
    }

    @Test
    void anExportReadingFromBeforeTheBillChangesNothing() {
        record(Channel.IMPORT, NOON, 1, Quality.ESTIMATED);
        String line = issuedLine();
        assertOnlyTheMeasuredPeriodEarns(line);

        record(Channel.EXPORT, NOON.minusSeconds(86_400), 0, Quality.ACTUAL);

        assertOnlyTheMeasuredPeriodEarns(line);
    }

    @Test
    void theWithdrawalOfEveryExportReadingChangesNothing() {
        record(Channel.IMPORT, NOON, 1, Quality.ACTUAL);
        record(Channel.EXPORT, NOON, 0, Quality.ESTIMATED);
        record(Channel.EXPORT, HALF_PAST, 0, Quality.ACTUAL);
        String line = issuedLine();
        assertOnlyTheMeasuredPeriodEarns(line);

        // The metering service forgets a channel that a withdrawal leaves with no reading.
        BILLING.jdbc()
                .sql("DELETE FROM meter_channel WHERE community_id = ? AND channel = 'X'")
                .param(api.community())
                .update();

        assertOnlyTheMeasuredPeriodEarns(line);
    }

    private void assertOnlyTheMeasuredPeriodEarns(String line) {
        JsonNode explanation = api.get(line).ok();
        assertThat(fields(explanation, "line/amount")).isEqualTo("-1");
        assertThat(each(explanation.path("items"), "estimated", "amount")).containsExactly("true 0", "false -1");
    }

    private void record(Channel channel, Instant start, long kwh, Quality quality) {
        BILLING.metering()
                .record(
                        api,
                        List.of(new FakeMetering.Reading(
                                "home", channel, start, new Energy(kwh * 1_000_000), quality)));
    }

    private String issuedLine() {
        String run = "/billing-runs/"
                + fields(
                        api.result(api.post(
                                "/billing-runs",
                                "{'from': '%s', 'to': '2024-05-01T13:00:00Z', 'method': {'type': 'none'}}",
                                NOON)),
                        "id");
        api.post(run + "/issue", "").ok();
        return "/members/home/bills/" + fields(api.items(run + "/bills").get(0), "id") + "/lines/reserve-response";
    }
}
