package org.commonwatt.billing.runs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.billing.BillingService.BILLING;
import static org.commonwatt.billing.BillingService.MARKET;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.sum;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.commonwatt.contracts.community.Roster.Holding;
import org.commonwatt.contracts.prices.TrialAuctions;
import org.commonwatt.kernel.Charges;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.commonwatt.kernel.Validity;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/**
 * A year with a move-out, both clock changes and a late correction, under every method. Each method settles the year three
 * times, so the periods are hours, which halves the work.
 */
class BillingYearTest {
    private static final Api API = BILLING.admin().newCommunity("Europe/London", "GBP", 60);
    private static final Instant START = Instant.parse("2023-01-01T00:00:00Z");
    private static final String YEAR = "'from': '2023-01-01', 'to': '2024-01-01'";
    private static final String PLANT = "'generator': {'meters': ['plant'], 'cost': 3000}";
    private static final String SHARES = "'shares': {'flat': 0.6, 'roof': 0.4}";
    private static final int HOURS = 365 * 24;
    private static final int LATE = 4332;

    /** Watt-hours of import less export, by meter and hour. */
    private static final Map<String, int[]> NET = new TreeMap<>();

    @BeforeAll
    static void aYear() {
        BILLING.clock().set(TestClock.START);
        var random = new Random(4);
        List.of("flat", "roof", "plant").forEach(meter -> NET.put(meter, new int[HOURS]));
        NET.forEach((meter, net) -> Arrays.setAll(
                net,
                i -> (meter.equals("plant") ? 0 : random.nextInt(1200))
                        - (meter.equals("flat") || Math.abs(i % 24 - 12) > 4 ? 0 : random.nextInt(1800))));
        Instant move = Instant.parse("2023-06-30T23:00:00Z");
        BILLING.metering()
                .putMeter(
                        API,
                        "flat",
                        new Holding("flat", "default", "near", new Validity(null, move)),
                        new Holding("tenant", "default", "near", new Validity(move, null)));
        BILLING.metering().putMeter(API, "roof", new Holding("roof", "default", "near", Validity.ALWAYS));
        BILLING.metering().putMeter(API, "plant", new Holding("plant", "default", "far", Validity.ALWAYS));
        MARKET.putNetwork(API, "lv", Fixtures.feeder());
        MARKET.putTariff(
                API,
                "default",
                "0.2137",
                "0.0563",
                new Charges(
                        Price.of("0.04"),
                        null,
                        null,
                        Price.of("0.01"),
                        null,
                        Money.of("0.53"),
                        null,
                        new BigDecimal("0.05")));
        API.importRows(
                "",
                NET.keySet().stream()
                        .flatMap(meter -> IntStream.range(0, HOURS).mapToObj(i -> reading(meter, i)))
                        .collect(joining()));
        MARKET.replay(
                API,
                IntStream.range(151 * 24, 212 * 24)
                        .mapToObj(BillingYearTest::auction)
                        .toList());
    }

    /** In June and July, the plant sells the flat all that it can. */
    private static TrialAuctions.Auction auction(int period) {
        Energy traded = new Energy(1000L * Math.min(NET.get("flat")[period], -NET.get("plant")[period]));
        Instant start = START.plusSeconds(3600L * period);
        return traded.isZero()
                ? new TrialAuctions.Auction(start, null, List.of())
                : new TrialAuctions.Auction(
                        start,
                        Price.of("0.1234"),
                        List.of(
                                new TrialAuctions.Fill("flat", Side.BUY, traded, null),
                                new TrialAuctions.Fill("plant", Side.SELL, traded, null)));
    }

    private static String reading(String meter, int period) {
        int net = NET.get(meter)[period];
        Instant start = START.plusSeconds(3600L * period);
        return String.join(
                        ",",
                        meter,
                        start.toString(),
                        start.plusSeconds(3600).toString(),
                        BigDecimal.valueOf(Math.max(0, net), 3).toString(),
                        BigDecimal.valueOf(Math.max(0, -net), 3).toString())
                + "\n";
    }

    private static String issue(JsonNode draft) {
        String run = "/billing-runs/" + fields(draft, "id");
        API.post(run + "/issue", "").ok();
        return run;
    }

    /** With all that coincides shared, the community pays for its net position, whatever the price between members. */
    private static double costWithEverythingShared() {
        return 3 * 365 * 0.53 * 1.05
                + IntStream.range(0, HOURS)
                        .mapToDouble(i -> {
                            double in = NET.values().stream()
                                            .mapToInt(net -> Math.max(0, net[i]))
                                            .sum()
                                    / 1000.0;
                            double out = NET.values().stream()
                                            .mapToInt(net -> Math.max(0, -net[i]))
                                            .sum()
                                    / 1000.0;
                            double shared = Math.min(in, out);
                            return 1.05 * ((in - shared) * 0.2537 + shared * 0.01) - (out - shared) * 0.0563;
                        })
                        .sum();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "true|'auction'",
                "true|'mid-market'",
                "true|'supply-demand-ratio', 'compensation': 0.04",
                "true|'excess-missing-ratio'",
                "true|'excess-missing-ratio', 'over': 'billing-period'",
                "true|'neighbourhood-net-metering', 'internalPrice': 0.15",
                "true|'sharing-key', 'key': 'pro-rata'",
                "true|'sharing-key', 'key': 'repeated', " + SHARES,
                "true|'sharing-key', 'key': 'hybrid', " + SHARES,
                "false|'sharing-key', 'key': 'fixed', " + SHARES,
                "false|'sharing-key', 'key': 'equal'",
                "false|'none'",
                "false|'marginal-contribution', 'network': 'approximate', 'battery': {'model': {'capacityKwh': 5}, 'cost': 750}, "
                        + PLANT,
                "false|'asset-allotment', 'by': 'total-demand', " + PLANT,
                "false|'community-network-tariff', 'breakpointsKw': [0, 1], 'prices': [-0.01, 0.01, 0.1], 'costRule': 'bracket', 'energy': {'type': 'mid-market'}",
                "false|'loss-sharing', 'lossPrice': 0.3, 'energy': {'type': 'mid-market'}"
            })
    void balancesToThePenny(boolean sharesEverything, String method) {
        String request = "{" + YEAR + ", 'terms': {'noWorseOff': true}, 'method': {'type': " + method + "}}";
        String original = issue(API.result(API.post("/billing-runs", request)));
        NET.get("flat")[LATE] += 1777;
        API.importRows("", reading("flat", LATE));

        assertThat(API.items(issue(API.result(API.post(original + "/corrections", ""))) + "/bills"))
                .isNotEmpty();

        JsonNode afresh = API.result(API.post("/billing-runs", request));
        List<JsonNode> bills = API.items("/billing-runs/" + fields(afresh, "id") + "/bills");
        List<JsonNode> accounts = API.items("/ledger/accounts");
        assertThat(each(accounts, "account", "balance"))
                .containsAll(each(bills, "memberId", "total").stream()
                        .map(bill -> "member/" + bill)
                        .toList())
                .noneMatch(account -> account.matches("community-pool (?!0$).*"));
        assertThat(sum(accounts, "balance")).isZero();
        assertThat(sum(afresh.path("revenue").valueStream().toList(), "amount"))
                .isEqualByComparingTo(afresh.path("unroundedTotal").decimalValue());
        assertThat(bills.stream()
                        .flatMap(bill -> bill.path("lines").valueStream())
                        .filter(line -> fields(line, "kind").equals("standing-charge"))
                        .map(line -> fields(line, "amount")))
                .as("181, 365 and 184 days")
                .containsSubsequence("95.93", "193.45", "97.52");
        if (sharesEverything) {
            assertThat(afresh.path("unroundedTotal").asDouble()).isCloseTo(costWithEverythingShared(), within(1e-6));
        }
        issue(API.result(API.post(original + "/cancellations", "")));
        assertThat(each(API.items("/ledger/accounts"), "balance")).containsOnly("0");
    }
}
