package org.commonwatt.systemtests.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;

/**
 * An issued run for every sharing method, and for every setting that calculates or words a bill differently. Each run
 * has three half-hours of its own. Prices are ten times the usual, so that rounding to the penny hides little.
 */
final class SharingSamples {
    private static final Instant FIRST = Instant.parse("2025-06-07T00:00:00Z");
    private static final int PERIODS = 3;

    private static final String PLAIN = "'importPrice': 2.737, 'exportPrice': 0.563";
    private static final String NETWORK_FEES =
            PLAIN + ", 'charges': {'distributionFee': 0.41, 'sharedEnergyFee': 0.17}";
    private static final String EVERY_FEE = PLAIN + """
            , 'charges': {'distributionFee': 0.41, 'transmissionFee': 0.13, 'levy': 0.29, 'sharedEnergyFee': 0.17,
            'standingCharge': 5.3, 'aggregatorFee': 0.11, 'aggregatorDailyFee': 1.9, 'vatRate': 0.19}""";
    private static final String NET_BILLING =
            "'importPrice': 2.737, 'exportRule': 'net-billing', 'netBillingShare': 0.8";
    /** The band is the first half-hour of the sample that uses it. */
    private static final String BANDED = PLAIN + ", 'bands': [{'from': '05:30', 'to': '06:00', 'importPrice': 1.301}]";

    private static final String SHARES = "'shares': {'flat': 0.31, 'shop': 0.57}";
    private static final String PLANT = "'generator': {'meters': ['plant'], 'cost': 310000, 'lifeYears': 25}";
    /** Either member could use all that the roof makes, so neither contributes anything. */
    private static final String ROOF = "'generator': {'meters': ['roof']}";

    private static final String BANDS = "'breakpointsKw': [0, 2], 'prices': [-0.13, 0.11, 0.97]";
    private static final String LOSSES = "'loss-sharing', 'lossPrice': 31, 'attribution': ";

    /** {@code method} begins with its type. */
    private record Sample(String tariff, String method, String terms) {}

    private static final List<Sample> SAMPLES = List.of(
            new Sample(PLAIN, "'none'", "'regime': 'individual-net-billing'"),
            new Sample(NETWORK_FEES, "'none'", "'regime': 'individual-net-metering'"),
            new Sample(EVERY_FEE, "'mid-market'", ""),
            new Sample(BANDED, "'supply-demand-ratio', 'compensation': 0.43", "'savings': 'equal'"),
            new Sample(NET_BILLING, "'excess-missing-ratio'", "'savings': 'pro-rata'"),
            new Sample(PLAIN, "'excess-missing-ratio', 'over': 'billing-period'", "'savings': 'communal'"),
            new Sample(PLAIN, "'neighbourhood-net-metering', 'internalPrice': 1.21", "'mode': 'shared-energy'"),
            new Sample(
                    PLAIN,
                    "'sharing-key', 'key': 'fixed', 'rounds': 2, 'price': 5.9, 'participation': {'plant': 0.7}, "
                            + SHARES,
                    "'noWorseOff': true"),
            new Sample(
                    PLAIN,
                    "'sharing-key', 'key': 'equal', 'price': 6.1",
                    "'ownBatteries': {'roof': {'capacityKwh': 2, 'maxKw': 1, 'efficiency': 0.93}}"),
            new Sample(PLAIN, "'auction', 'imbalancePrice': 0.7", ""),
            new Sample(PLAIN, "'auction', 'residual': {'type': 'neighbourhood-net-metering'}", ""),
            new Sample(
                    PLAIN,
                    "'marginal-contribution', 'negativeContributions': 'kept', " + PLANT
                            + ", 'battery': {'model': {'capacityKwh': 5, 'startingCharge': 0.5}, 'cost': 7500, 'cycleLife': [{'depth': 0.5, 'cycles': 9000}, {'depth': 1, 'cycles': 3000}]}",
                    ""),
            new Sample(
                    PLAIN,
                    "'marginal-contribution', 'network': 'approximate', 'assetCost': 'equal', 'battery': {'model': {'capacityKwh': 0.1}}, "
                            + PLANT,
                    ""),
            new Sample(PLAIN, "'marginal-contribution', 'network': 'exact', " + PLANT, ""),
            new Sample(
                    "'importPrice': 2.737, 'exportPrice': 2.609",
                    "'marginal-contribution', 'negativeBills': 'floored', 'battery': {'model': {'capacityKwh': 2}, 'meter': 'roof'}, "
                            + PLANT,
                    ""),
            new Sample(PLAIN, "'marginal-contribution', " + ROOF, ""),
            new Sample(PLAIN, "'marginal-contribution', 'withoutContributions': 'equal', " + ROOF, ""),
            new Sample(PLAIN, "'asset-allotment', 'by': 'current-demand', " + PLANT, ""),
            new Sample(PLAIN, "'asset-allotment', 'by': 'equal', " + PLANT, ""),
            new Sample(PLAIN, "'asset-allotment', 'by': 'total-demand', " + PLANT, ""),
            new Sample(
                    NETWORK_FEES,
                    "'community-network-tariff', 'costRule': 'bracket', 'energy': {'type': 'sharing-key', 'key': 'pro-rata'}, "
                            + BANDS,
                    "'regime': 'local-tariff'"),
            new Sample(
                    NETWORK_FEES,
                    "'community-network-tariff', 'costRule': 'all-units', " + BANDS,
                    "'regime': 'collective-net-metering'"),
            new Sample(
                    PLAIN,
                    LOSSES + "'shapley', 'energy': {'type': 'sharing-key', 'key': 'repeated', " + SHARES + "}",
                    ""),
            new Sample(
                    PLAIN,
                    LOSSES + "'average-location', 'energy': {'type': 'sharing-key', 'key': 'hybrid', " + SHARES + "}",
                    ""),
            new Sample(PLAIN, LOSSES + "'approximate-average-location'", "'noWorseOff': true"),
            new Sample(PLAIN, LOSSES + "'linear'", "'regime': 'collective-net-billing'"),
            new Sample(
                    PLAIN,
                    LOSSES + "'quadratic', 'energy': {'type': 'asset-allotment', 'by': 'equal', " + PLANT + "}",
                    ""));

    private SharingSamples() {}

    static List<String> create(Api api) {
        addMembers(api);
        addReadings(api);
        List<String> runs = new ArrayList<>();
        for (Sample sample : SAMPLES) {
            runs.add(issue(api, runs.size(), sample));
        }
        runs.add(correctAndTrueUp(api, SAMPLES.size()));
        issueDraft(api, api.post(issue(api, SAMPLES.size() + 1, SAMPLES.get(0)) + "/cancellations", ""));

        // The explanations must not follow this change, and a new correction must.
        api.importRows(
                "",
                IntStream.range(0, runs.size())
                        .mapToObj(slot -> row("flat", start(slot), "1.313", "0"))
                        .collect(joining()));

        List<String> paths = new ArrayList<>(BillPaths.ofEveryRun(api));
        paths.addAll(List.of(
                "/tariffs",
                "/billing-settings",
                "/members/ada/billing-details",
                "/networks/lane/settings",
                "/ledger/accounts"));
        runs.forEach(run -> paths.add(run + Answers.CORRECTION));
        return Population.under(api, paths);
    }

    private static void addMembers(Api api) {
        api.put("/members/ada", "{'name': 'Ada'}").ok();
        api.put("/members/bo", "{'name': 'Bo'}").ok();
        api.put("/meters/flat", "{'memberId': 'ada', 'connection': 'near'}").ok();
        api.put("/meters/roof", "{'memberId': 'ada', 'connection': 'far'}").ok();
        api.put("/meters/shop", "{'memberId': 'bo', 'connection': 'near'}").ok();
        api.put("/meters/plant", "{'memberId': 'bo', 'connection': 'far'}").ok();
        api.put("/members/ada/billing-details", "{'address': ['2 The Lane', 'Millbrook']}")
                .ok();
        api.put("/billing-settings", """
                        {'name': 'Lane Energy', 'address': ['3 The Lane'], 'vatNumber': 'GB123', 'paymentDays': 21,
                        'correctionWindowDays': 400, 'account': {'iban': 'DE89370400440532013000', 'bic': 'COBADEFFXXX', 'holder': 'Lane'}}""").ok();
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
        api.put("/networks/lane/settings", "{'maxVolts': 253, 'importPowerFactor': 0.97}")
                .ok();
    }

    /** In each run, supply is first scarce, then more than the cable takes, then scarce again. */
    private static void addReadings(Api api) {
        StringBuilder rows = new StringBuilder();
        StringBuilder battery = new StringBuilder("meter,from,to,in,out\n");
        for (int period = 0; period < PERIODS * (SAMPLES.size() + 2); period++) {
            Instant start = FIRST.plusSeconds(1800L * period);
            int phase = period % PERIODS;
            int odd = 37 * period % 89;
            rows.append(row("flat", start, kwh(phase, odd, 900, 700, 2100), "0"))
                    .append(row("shop", start, kwh(phase, 89 - odd, 1300, 600, 400), "0"))
                    .append(row("roof", start, phase == 2 ? "0.103" : "0", kwh(phase, odd, 300, 450, 200)))
                    .append(row("plant", start, "0", kwh(phase, 2 * odd, 1100, 3100, 1700)));
            battery.append(row("roof", start, phase == 1 ? "0.31" : "0", phase == 2 ? "0.23" : "0"));
        }
        api.importRows("", rows.toString());
        api.put("/mappings/battery", """
                        {'meterColumn': 'meter', 'startColumn': 'from', 'endColumn': 'to', 'values': [
                        {'column': 'in', 'channel': 'battery-charge', 'unit': 'kWh'}, {'column': 'out', 'channel': 'battery-discharge', 'unit': 'kWh'}]}""").ok();
        api.result(
                api.upload("POST", "/imports?format=battery", battery.toString().getBytes(UTF_8)));
    }

    private static String kwh(int phase, int more, int... wattHours) {
        return BigDecimal.valueOf(wattHours[phase] + more, 3).toPlainString();
    }

    /** Returns the run's path. */
    private static String issue(Api api, int slot, Sample sample) {
        api.put("/tariffs/default", "{'from': '%s', %s}", start(slot), sample.tariff())
                .ok();
        if (sample.method().startsWith("'auction'")) {
            // One auction has a single price, and in the other each side has its own.
            api.put(
                            "/market-settings",
                            slot % 2 == 0
                                    ? "{'design': {'type': 'peer-to-community', 'settlement': 'pay-as-bid'}}"
                                    : "{'design': {'type': 'double-auction'}}")
                    .ok();
            api.result(api.post("/auction-replays", "{%s}", range(slot)));
            // The plant then delivers less than it sold.
            api.importRows("", row("plant", start(slot), "0", "0.619"));
        }
        return issueDraft(
                api,
                api.post(
                        "/billing-runs",
                        "{%s, 'method': {'type': %s}, 'terms': {%s}}",
                        range(slot),
                        sample.method(),
                        sample.terms()));
    }

    private static String correctAndTrueUp(Api api, int slot) {
        String run = issue(api, slot, new Sample(PLAIN, "'mid-market'", "'savings': 'equal'"));
        api.importRows("", row("shop", start(slot), "0.417", "0"));
        issueDraft(api, api.post(run + Answers.CORRECTION, ""));
        issueDraft(
                api,
                api.post(
                        "/billing-runs",
                        "{%s, 'trueUp': true, 'method': {'type': 'supply-demand-ratio'}}",
                        range(slot)));
        return run;
    }

    /** Returns the run's path. */
    static String issueDraft(Api api, Api.Answer job) {
        String run = "/billing-runs/" + fields(api.result(job), "id");
        api.post(run + "/issue", "").ok();
        return run;
    }

    private static Instant start(int slot) {
        return FIRST.plusSeconds(1800L * PERIODS * slot);
    }

    private static String range(int slot) {
        return "'from': '" + start(slot) + "', 'to': '" + start(slot + 1) + "'";
    }
}
