package org.commonwatt.systemtests.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TariffsTest {
    private static final String DAY = "'from': '2024-10-27', 'to': '2024-10-28'";

    private final Api api = Stack.ADMIN.newCommunity("Europe/London");

    /** The Sunday with 50 half-hours. The home draws 1 kWh in each. */
    @BeforeEach
    void aLongDay() {
        api.addHomes("home");
        api.importRows(
                "",
                IntStream.range(0, 50)
                        .mapToObj(i -> row(
                                "home", Instant.parse("2024-10-26T23:00:00Z").plusSeconds(1800L * i), "1", "0"))
                        .collect(joining()));
    }

    private Api.Answer run() {
        return api.post("/billing-runs", "{%s, 'method': {'type': 'none'}}", DAY);
    }

    private List<String> lines() {
        return each(
                api.items("/billing-runs/" + fields(api.result(run()), "id") + "/bills")
                        .get(0)
                        .path("lines"),
                "kind",
                "amount");
    }

    private Api.Answer prices(String query, String text) {
        return api.upload("PUT", "/price-series/spot" + query, text.getBytes(UTF_8));
    }

    @Test
    void bandsFollowTheLocalClockAndChargesComeOnTop() {
        api.put("/tariffs/default", """
    {'importPrice': 0.30, 'exportPrice': 0,
     'bands': [{'from': '12:00', 'to': '13:00', 'days': ['monday'], 'importPrice': 9}, {'from': '23:00', 'to': '07:00', 'importPrice': 0.10, 'distributionFee': 0}],
     'charges': {'distributionFee': 0.05, 'levy': 0.01, 'standingCharge': 0.60, 'aggregatorDailyFee': 0.10, 'vatRate': 0.05}}""").ok();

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
        api.put("/tariffs/default", "{'importSeries': 'spot', 'importPrice': 0.02, 'exportPrice': 0}")
                .ok();
        prices("", "start_utc,end_utc,eur_per_mwh\n2024-10-26T23:00Z,2024-10-27T23:00Z,100\n")
                .ok();
        Api.assertProblem(api.problem(run()), "tariff-missing", "2024-10-27T23:00:00Z", "/price-series/spot");

        String quarters =
                "Period from;Price (p/kWh)\n27/10/2024 23:00;-10,0\n27/10/2024 23:15;-30,0\n27/10/2024 23:30;5,0\n27/10/2024 23:45;5,0\n";
        String query = "?timeZone=Europe/London&column=pricepkwh";
        prices(query, quarters).ok();

        assertThat(lines()).containsExactly("supplier-import 5.65");
    }
}
