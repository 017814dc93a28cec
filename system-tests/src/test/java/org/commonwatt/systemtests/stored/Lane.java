package org.commonwatt.systemtests.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;

/** A small community with something in every table, and the reads that show it. */
final class Lane {
    static final String ID = "lane";

    private static final Instant DAY = Instant.parse("2025-06-08T23:00:00Z");
    private static final String PAST = "'from': '2025-06-09', 'to': '2025-06-10'";
    private static final String NEXT = "2025-06-10T10:00:00Z";

    private Lane() {}

    /** Returns the paths to read. */
    static List<String> create(Api api) {
        api.put("", "{'name': 'Lane', 'timeZone': 'Europe/London', 'currency': 'EUR'}")
                .ok();
        meter(api);
        trade(api);
        List<String> reads = new ArrayList<>(List.of(
                "",
                "/members",
                "/meters",
                "/mappings",
                "/imports",
                "/held-readings",
                "/weather?from=2025-06-09",
                "/meters/far/readings",
                "/meters/near/readings",
                "/tariffs",
                "/price-series/spot?from=2025-06-09&to=2025-06-10",
                "/networks",
                "/networks/lane/settings",
                "/networks/lane/instructions",
                "/reserve-contracts",
                "/market-settings",
                "/dispatch-settings",
                "/members/near/strategy",
                "/assets",
                "/auctions/" + NEXT,
                "/auctions/2025-06-09T11:00:00Z",
                "/auctions?from=2025-06-09&to=2025-06-10",
                "/network-status?from=2025-06-09&to=2025-06-10",
                "/assets/cell/set-points?from=" + NEXT + "&to=2025-06-10T10:30:00Z",
                "/accounts",
                "/tokens",
                "/audit-trail"));
        reads.addAll(bill(api));
        api.put("/accounts/near", "{'role': 'member', 'memberId': 'near'}").ok();
        api.signIn("dso", null);
        return reads;
    }

    private static void meter(Api api) {
        api.addHomes("far", "near");
        api.put(
                        "/members/near",
                        "{'name': 'Zoë \\\\\\\\ Ωμέγα', 'tariffChanges': [{'from': '2025-06-09T17:00:00Z', 'tariffId': 'dynamic'}]}")
                .ok();
        api.importRows(
                "",
                IntStream.range(-7 * 48, 48)
                        .mapToObj(period -> row(
                                        "far",
                                        DAY.plusSeconds(1800L * period),
                                        Math.floorMod(period, 48) / 12 == 2 ? "0" : "0.217",
                                        Math.floorMod(period, 48) / 12 == 2 ? "2.931" : "0")
                                + row(
                                        "near",
                                        DAY.plusSeconds(1800L * period),
                                        "0." + (101 + Math.floorMod(37 * period, 700)),
                                        "0"))
                        .collect(joining()));
        api.importRows(
                "", row("near", "2025-06-10T01:00:00Z", "-2", "0") + row("near", "2025-06-10T01:30:00Z", "0.3", "0"));
        api.post(
                        "/readings",
                        "{'readings': [{'meterId': 'far', 'start': '2025-06-10T09:00:00Z', 'end': '2025-06-10T09:05:00Z', 'importKwh': 0.000017, 'exportKwh': 0}]}")
                .ok();
        api.put(
                        "/mappings/dials",
                        "{'startColumn': 'at', 'timeZone': 'UTC', 'cumulative': {}, 'values': [{'column': 'dial', 'meter': 'near', 'channel': 'import', 'unit': 'kWh'}]}")
                .ok();
        for (String rows : List.of(
                "01.05.2025 00:00;100,5\n01.05.2025 00:30;101\n", "01.05.2025 03:00;105,5\n01.05.2025 03:30;106\n")) {
            api.result(api.upload("POST", "/imports?dateOrder=day-first", ("at;dial\n" + rows).getBytes(UTF_8)));
        }
        api.post(
                        "/weather",
                        "{'observations': [{'time': '2025-06-09T12:00:00Z', 'irradiance': 713.3, 'temperatureC': 19.1}]}")
                .ok();
    }

    private static void trade(Api api) {
        api.put(
                        "/tariffs/default",
                        "{'importPrice': 0.2737, 'exportPrice': 0.0563, 'bands': [{'from': '01:00', 'to': '06:00', 'importPrice': 0.1}]}")
                .ok();
        api.upload(
                        "PUT",
                        "/price-series/spot?unit=per-kwh",
                        IntStream.range(0, 72)
                                .mapToObj(hour -> DAY.plusSeconds(3600L * hour) + ",0." + (11 + hour % 17) + "\n")
                                .collect(joining("", "start,price_per_kwh\n", ""))
                                .getBytes(UTF_8))
                .ok();
        api.put("/tariffs/dynamic", "{'importSeries': 'spot', 'importPrice': 0.1, 'exportPrice': 0.04}")
                .ok();
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
        api.put("/networks/lane/settings", "{'maxVolts': 253, 'curtailment': 'equal-share'}")
                .ok();
        api.result(api.post("/auction-replays", "{%s}", PAST));
        String next = "'from': '" + NEXT + "', 'to': '2025-06-10T11:00:00Z'";
        api.put(
                        "/networks/lane/instructions/storm",
                        "{'type': 'limit', 'direction': 'export', 'kw': 2, 'perConnection': true, %s}",
                        next)
                .ok();
        api.put(
                        "/reserve-contracts/noon",
                        "{'meterId': 'far', %s, 'hours': {'from': '11:00', 'to': '12:00'}, 'kw': 1, 'kwh': 0.5, 'availabilityPrice': 0.07, 'utilisationPrice': 1}",
                        next)
                .ok();
        api.put("/market-settings", "{'gateClosureMinutes': 10}").ok();
        api.put("/dispatch-settings", "{'control': {'type': 'two-stage'}}").ok();
        api.put("/members/near/strategy", "{'type': 'limit-prices', 'buyPrice': 0.2}")
                .ok();
        api.put(
                        "/assets/cell",
                        "{'meterId': 'far', 'storage': {'battery': {'capacityKwh': 10, 'maxKw': 3, 'efficiency': 0.95}, 'communityOwned': true}}")
                .ok();
        api.post(
                        "/telemetry",
                        "{'samples': [{'assetId': 'cell', 'at': '2025-06-10T08:30:00Z', 'storedKwh': 4}, {'assetId': 'cell', 'at': '2025-06-10T09:00:00Z', 'storedKwh': 4.5}]}")
                .ok();
        api.post("/auctions/2025-06-10T09:00:00Z/clearing", "").ok();
        api.post("/community-flow", "{'kw': -3}").ok();
        api.post("/forecasts", "{'forecasts': [{'meterId': 'near', 'start': '%s', 'loadKwh': 0.7}]}", NEXT)
                .ok();
        api.put("/auctions/" + NEXT + "/orders/offer", "{'meterId': 'far', 'side': 'sell', 'kwh': 3, 'price': 0.1}")
                .ok();
        api.post("/auctions/" + NEXT + "/clearing", "").ok();
        api.get("/members/near/signal").ok();
    }

    private static List<String> bill(Api api) {
        api.put(
                        "/members/near/billing-details",
                        "{'address': ['1 The Lane'], 'account': {'iban': 'NL91ABNA0417164300'}, 'mandate': {'id': 'M1', 'signedOn': '2024-01-01'}}")
                .ok();
        api.put(
                        "/billing-settings",
                        "{'account': {'iban': 'DE89370400440532013000'}, 'creditorId': 'DE98ZZZ09999999999'}")
                .ok();
        Api.Answer job = api.post("/billing-runs", "{%s, 'method': {'type': 'auction'}}", PAST);
        String run = "/billing-runs/" + fields(api.result(job), "id");
        api.post(run + "/issue", "").ok();
        api.importRows("", row("near", "2025-06-09T11:00:00Z", "1.913", "0"));
        api.post("/billing-runs/" + fields(api.result(api.post(run + "/corrections", "")), "id") + "/issue", "")
                .ok();
        String draft = fields(
                api.result(
                        api.post(
                                "/billing-runs",
                                "{'from': '2025-06-08', 'to': '2025-06-09', 'method': {'type': 'supply-demand-ratio', 'compensation': 0.04}}")),
                "id");
        api.put("/members/near/payments/cash", "{'amount': 1, 'date': '2025-06-10', 'reference': 'At the door'}")
                .ok();
        api.put("/payment-orders/june", "{'type': 'direct-debit', 'date': '2025-06-20'}")
                .ok();
        return List.of(
                "/billing-runs",
                "/billing-runs/" + draft + "/bills",
                run + "/bills.csv",
                run + "/allocation.csv",
                "/jobs/" + fields(job.body(), "id"),
                "/members/far/bills",
                "/members/near/bills",
                "/members/near/bills/" + fields(api.items("/members/near/bills").get(0), "id")
                        + "/lines/supplier-import",
                "/members/near/billing-details",
                "/billing-settings",
                "/members/near/payments",
                "/payment-orders",
                "/payment-orders/june/file",
                "/ledger/entries");
    }
}
