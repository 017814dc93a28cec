package org.commonwatt.market.tariffs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.market.MarketService.MARKET;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.io.IOException;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.IntStream;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.ReferenceData;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class TariffsTest {
    private static final String DAY = "'from': '2024-10-27', 'to': '2024-10-28'";

    private final Api api = MARKET.admin().newCommunity("Europe/London");

    /** The Sunday with 50 half-hours. The home draws 1 kWh in each. */
    @BeforeEach
    void aLongDay() {
        MARKET.clock().set(TestClock.START);
        api.addHomes("home");
        api.importRows(
                "",
                IntStream.range(0, 50)
                        .mapToObj(i -> row(
                                "home", Instant.parse("2024-10-26T23:00:00Z").plusSeconds(1800L * i), "1", "0"))
                        .collect(joining()));
    }

    /** Rows and gaps as their publishers' notes give them; the Austrian hours lack one in each autumn. */
    @ReferenceData
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "octopus-agile-2022-11_2023-12|timeZone=Europe/London&column=Agile%20Import%20price%20(p/kWh)|19918 2",
                "austria-day-ahead-hourly-2023_2025||26301 6",
                "austria-day-ahead-15min-2025-10_2026-03||17472 0",
                "aemo-nsw1-2010-07_2013-06|timeZone=Australia/Brisbane&unit=per-mwh|52608 0"
            })
    void readsPublishedPrices(String file, String query, String expected) throws IOException {
        JsonNode report = api.upload(
                        "PUT",
                        "/price-series/real?" + Objects.toString(query, ""),
                        ReferenceData.Folder.bytes("prices/" + file + ".csv.gz"))
                .ok();

        assertThat(fields(report, "rows", "missingPeriods")).isEqualTo(expected);
    }

    private Api.Answer prices(String query, String text) {
        return api.upload("PUT", "/price-series/spot" + query, text.getBytes(UTF_8));
    }

    @Test
    void finerPricesAreAveragedAndLieOverTheEarlierOnes() {
        prices("", "start_utc,end_utc,eur_per_mwh\n2024-10-26T23:00Z,2024-10-27T23:00Z,100\n")
                .ok();

        String quarters =
                "Period from;Price (p/kWh)\n27/10/2024 23:00;-10,0\n27/10/2024 23:15;-30,0\n27/10/2024 23:30;5,0\n27/10/2024 23:45;5,0\n";
        String query = "?timeZone=Europe/London&column=pricepkwh";
        assertThat(fields(prices(query, quarters).ok(), "rows", "missingPeriods", "changedPeriods"))
                .isEqualTo("4 0 2");
        assertThat(fields(prices(query, quarters).ok(), "changedPeriods")).isEqualTo("0");

        assertThat(each(api.items("/price-series/spot?from=2024-10-27T22:30:00Z&limit=2"), "price"))
                .containsExactly("0.1", "-0.2", "0.05");
    }

    @Test
    void aWarningComesAsTextAndAsAMessage() {
        JsonNode report = prices("?unit=per-kwh", "start,price\n2024-10-27T00:00Z,0.1\n2024-10-27T00:00Z,0.2\n")
                .ok();

        assertThat(fields(report, "warnings/0")).isEqualTo("1 times have several prices; the last was kept.");
        assertThat(each(report.path("warningMessages"), "key", "values/count"))
                .containsExactly("tariffs.several-prices 1");
    }

    @Test
    void nothingIsGuessed() {
        prices("", "start,price\n2024-10-27T00:00Z,12\n").isProblem(422, "ambiguous-file", "unit=");
        api.put("/tariffs/default", "{'importPrice': 0.3}").isProblem(422, "invalid-field", "exportPrice");
        api.put("/tariffs/default", "{'importPrice': 0.3, 'exportPrice': 0, 'charges': {'vatRate': 20}}")
                .isProblem(422, "invalid-field", "0.05 for 5%");
        api.put(
                        "/tariffs/default",
                        "{'importPrice': 0.3, 'exportPrice': 0, 'bands': [{'from': '07:10', 'to': '09:00'}]}")
                .isProblem(422, "invalid-field", "30 minutes");
    }

    /** Supply is short, so the price rises to the buyer's backstop: (0.20 + 0.05 − 0.02) · 1.1. */
    @Test
    void theAuctionsBackstopCountsFeesAndVat() {
        api.addHomes("roof");
        api.importRows("", row("roof", "2024-10-27T12:00:00Z", "0", "0.5"));
        api.put(
                        "/tariffs/default",
                        "{'importPrice': 0.9, 'exportPrice': 0.05, 'bands': [{'from': '12:00', 'to': '13:00', 'importPrice': 0.2}], 'charges': {'distributionFee': 0.05, 'sharedEnergyFee': 0.02, 'vatRate': 0.1}}")
                .ok();

        api.result(api.post("/auction-replays", "{%s}", DAY));

        assertThat(fields(api.get("/auctions/2024-10-27T12:00:00Z").ok(), "price"))
                .isEqualTo("0.253");
    }
}
