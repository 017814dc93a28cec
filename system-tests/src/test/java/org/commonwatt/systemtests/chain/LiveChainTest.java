package org.commonwatt.systemtests.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.sum;

import java.time.Duration;
import java.time.Instant;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * Live auctions and readings across the end of summer time, and their bill. It goes first, since it moves the shared
 * clock on by months, which would make thousands of gates due in any community that an earlier test had left.
 */
@Order(1)
class LiveChainTest {
    /** On the community's clock, the periods start at 01:30 of summer time, and then at 01:00, 01:30 and 02:00. */
    private static final Instant START = Instant.parse("2025-10-26T00:30:00Z");

    private static final int PERIODS = 4;

    private final Api api = Stack.ADMIN.newCommunity("Europe/London");

    private static Instant startOf(int period) {
        return START.plusSeconds(1800L * period);
    }

    @Test
    void aBillOfLiveAuctionsTotalsWhatTheMetersCost() {
        Stack.moveClockTo(START.minus(Duration.ofDays(1)));
        api.addHomes("roof", "flat");
        api.put(
                        "/tariffs/default",
                        "{'importPrice': 0.3, 'exportPrice': 0.05, 'bands': [{'from': '01:00', 'to': '02:00', 'importPrice': 0.1}]}")
                .ok();
        awaitScheduler();

        for (int period = 0; period < PERIODS; period++) {
            trade(period);
        }
        Stack.moveClockTo(startOf(PERIODS));
        report(0, "0.5", "0.9");
        report(1, "1.3", "0.7");
        report(2, "0.6", "0.8");
        report(3, "0.7", "1.2");
        JsonNode run = api.result(api.post(
                "/billing-runs", "{'from': '%s', 'to': '%s', 'method': {'type': 'auction'}}", START, startOf(PERIODS)));
        api.post("/billing-runs/" + fields(run, "id") + "/issue", "").ok();

        // Together the meters draw 0.4, -0.6, 0.2 and 0.5 kWh, which costs 0.04 - 0.03 + 0.02 + 0.15.
        assertThat(fields(run, "unroundedTotal")).isEqualTo("0.18");
        assertThat(each(api.items("/members/flat/bills"), "from", "to"))
                .containsExactly(START + " " + startOf(PERIODS));
        assertThat(sum(api.items("/ledger/accounts"), "balance")).isZero();
    }

    /** The scheduler closes only the gates that pass after it has first seen a community, so gates pass until it closes one. */
    private void awaitScheduler() {
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofSeconds(1))
                .atMost(Duration.ofSeconds(45))
                .until(() -> {
                    Stack.moveClockTo(Stack.period(1));
                    return !api.items("/auctions?from=2025-10-25&to=2025-10-26").isEmpty();
                });
    }

    /** The scheduler closes the first gate, and the test the others. */
    private void trade(int period) {
        String auction = "/auctions/" + startOf(period);
        api.post(
                        "/forecasts",
                        "{'forecasts': [{'meterId': 'roof', 'start': '%s', 'generationKwh': 1}, {'meterId': 'flat', 'start': '%s', 'loadKwh': 0.8}]}",
                        startOf(period),
                        startOf(period))
                .ok();
        Stack.moveClockTo(startOf(period).minusSeconds(300));
        if (period == 0) {
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> fields(api.get(auction).ok(), "state").equals("cleared"));
        }
        assertThat(fields(api.post(auction + "/clearing", "").ok(), "tradedKwh", "replay"))
                .isEqualTo("0.8 null");
    }

    private void report(int period, String roofExportKwh, String flatImportKwh) {
        String times = "'start': '%s', 'end': '%s'".formatted(startOf(period), startOf(period + 1));
        api.post(
                        "/readings",
                        "{'readings': [{'meterId': 'roof', %s, 'importKwh': 0, 'exportKwh': %s}, {'meterId': 'flat', %s, 'importKwh': %s, 'exportKwh': 0}]}",
                        times,
                        roofExportKwh,
                        times,
                        flatImportKwh)
                .ok();
    }
}
