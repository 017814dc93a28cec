package org.commonwatt.billing.runs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.billing.BillingService.BILLING;
import static org.commonwatt.billing.BillingService.MARKET;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.commonwatt.contracts.prices.PriceSeries;
import org.commonwatt.contracts.prices.Tariff;
import org.commonwatt.contracts.prices.TimeBand;
import org.commonwatt.kernel.Charges;
import org.commonwatt.kernel.ExportRule;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How a tariff's bands, charges and series reach a bill. */
class TariffsTest {
    private static final Instant MIDNIGHT = Instant.parse("2024-10-26T23:00:00Z");

    private final Api api = BILLING.admin().newCommunity("Europe/London");

    /** The Sunday with 50 half-hours. The home draws 1 kWh in each. */
    @BeforeEach
    void aLongDay() {
        BILLING.clock().set(TestClock.START);
        api.addHomes("home");
        api.importRows(
                "",
                IntStream.range(0, 50)
                        .mapToObj(i -> row("home", MIDNIGHT.plusSeconds(1800L * i), "1", "0"))
                        .collect(joining()));
    }

    private Api.Answer run() {
        return api.post("/billing-runs", "{'from': '2024-10-27', 'to': '2024-10-28', 'method': {'type': 'none'}}");
    }

    private List<String> lines() {
        return each(
                api.items("/billing-runs/" + fields(api.result(run()), "id") + "/bills")
                        .get(0)
                        .path("lines"),
                "kind",
                "amount");
    }

    /** 0.10 for the first 24 hours, and then these two. */
    private void putSpotPrices(Price nextToLast, Price last) {
        List<Price> prices = new ArrayList<>(Collections.nCopies(48, Price.of("0.1")));
        Collections.addAll(prices, nextToLast, last);
        MARKET.putSeries(
                api, "spot", new PriceSeries(1, new PeriodRange(MIDNIGHT, Duration.ofMinutes(30), 50), prices));
    }

    @Test
    void bandsFollowTheLocalClockAndChargesComeOnTop() {
        MARKET.putTariff(
                api,
                "default",
                "0.30",
                "0",
                new Charges(
                        Price.of("0.05"),
                        null,
                        Price.of("0.01"),
                        null,
                        null,
                        Money.of("0.60"),
                        Money.of("0.10"),
                        new BigDecimal("0.05")),
                new TimeBand("12:00", "13:00", List.of(DayOfWeek.MONDAY), null, Price.of("9"), null, null, null, null),
                new TimeBand("23:00", "07:00", null, null, Price.of("0.10"), null, Price.ZERO, null, null));

        // 18 half-hours are at night, and 32 by day. VAT is 5% of 14.20.
        assertThat(lines())
                .containsExactly(
                        "supplier-import 11.4",
                        "standing-charge 0.6",
                        "distribution-fee 1.6",
                        "levy 0.5",
                        "aggregator-daily-fee 0.1",
                        "vat 0.71");
    }

    @Test
    void aSeriesIsAddedToTheBasePriceAndItsGapsStopARun() {
        MARKET.putTariff(
                api,
                new Tariff(
                        "default",
                        0,
                        null,
                        Price.of("0.02"),
                        Price.ZERO,
                        "spot",
                        null,
                        List.of(),
                        Charges.NONE,
                        ExportRule.PRICE,
                        Tariff.USUAL_NET_BILLING_SHARE));
        putSpotPrices(null, null);
        Api.assertProblem(api.problem(run()), "tariff-missing", "2024-10-27T23:00:00Z", "/price-series/spot");

        putSpotPrices(Price.of("-0.2"), Price.of("0.05"));

        // 50 · 0.02 + 48 · 0.10 − 0.20 + 0.05
        assertThat(lines()).containsExactly("supplier-import 5.65");
    }
}
