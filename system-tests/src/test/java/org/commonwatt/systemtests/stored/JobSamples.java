package org.commonwatt.systemtests.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import tools.jackson.databind.JsonNode;

/** The input and result of every kind of job, a job's problem, and the settings that jobs use: mappings, a tariff and a trained forecast. */
final class JobSamples {
    private static final Instant MIDNIGHT = Instant.parse("2025-06-10T00:00:00Z");
    private static final String NOON = "'from': '2025-06-09T11:00:00Z', 'to': '2025-06-09T13:00:00Z'";
    private static final String BATTERY = "{'capacityKwh': 7, 'maxKw': 3}";

    private final List<String> paths =
            new ArrayList<>(List.of("/mappings", "/tariffs", "/imports", "/forecast-settings", "/meters/far/forecast"));
    private final Api api;

    private JobSamples(Api api) {
        this.api = api;
    }

    static List<String> create(Api api) {
        JobSamples samples = new JobSamples(api);
        samples.addHistory();
        samples.meteringJobs();
        samples.billingJobs();
        samples.marketJobs();
        return Population.under(api, samples.paths);
    }

    /** Training takes sixty days of a generator and its weather. */
    private void addHistory() {
        api.addHomes("near", "far");
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
        api.put("/tariffs/default", """
                        {'importPrice': 0.2737, 'exportPrice': 0.0563, 'bands': [{'from': '12:00', 'to': '13:00', 'days': ['monday'],
                        'months': [6], 'importPrice': 0.19, 'exportPrice': 0.03, 'distributionFee': 0.02, 'transmissionFee': 0.01, 'sharedEnergyFee': 0.005}]}""").ok();
        StringBuilder rows = new StringBuilder();
        StringBuilder weather = new StringBuilder("time,irradiance_w_m2,temperature_c\n");
        for (int period = -62 * 48; period < 2 * 48; period++) {
            Instant start = MIDNIGHT.plusSeconds(1800L * period);
            int sun = Math.floorMod(period, 48) / 16 == 1 ? 300 + 200 * Math.floorMod(period / 48, 3) : 0;
            if (period % 2 == 0) {
                weather.append(start.plusSeconds(1800) + "," + sun + ",15\n");
            }
            if (period < 0) {
                rows.append(row("far", start, "0", String.valueOf(sun / 500.0)));
            }
            if (period < 0 && period >= -2 * 48) {
                rows.append(row("near", start, "0." + (101 + Math.floorMod(37 * period, 700)), "0"));
            }
        }
        api.importRows("", rows.toString());
        api.upload("POST", "/weather-imports", weather.toString().getBytes(UTF_8))
                .ok();
    }

    private void meteringJobs() {
        api.put("/mappings/long", """
                        {'meterColumn': 'Meter', 'dateColumn': 'Day', 'startColumn': 'Time', 'minutes': 30, 'timeZone': 'Europe/Berlin',
                        'dateOrder': 'day-first', 'decimal': 'comma', 'qualityColumn': 'Status', 'actualCodes': ['W'],
                        'values': [{'column': 'Value', 'unit': 'Wh', 'channelColumn': 'Flow', 'channels': {'in': 'import', 'out': 'export'}}]}""").ok();
        api.put("/mappings/dials", """
                        {'endColumn': 'At', 'timeZone': 'UTC', 'cumulative': {'deviceColumn': 'Device', 'rollOverKwh': 100000},
                        'values': [{'column': 'Dial', 'meter': 'near', 'channel': 'import', 'unit': 'kWh'}]}""").ok();
        JsonNode imported = succeeds(api.upload(
                "POST",
                "/imports?format=long&unknownMeters=register&timeZone=Europe/Berlin&dateOrder=day-first&decimal=comma&charset=UTF-8",
                "Meter;Day;Time;Flow;Value;Status\nnear;09.06.2025;03:00;in;317,5;W\n".getBytes(UTF_8)));
        succeeds(api.post("/imports/" + fields(imported, "id") + "/withdrawal", ""));
        succeeds(api.post("/estimations", "{%s, 'meterId': 'near'}", NOON));
        for (String meter : List.of("near", "far")) {
            api.post("/readings", """
                            {'readings': [{'meterId': '%1$s', 'start': '2025-06-10T00:00:00Z', 'end': '2025-06-10T00:15:00Z', 'importKwh': 0.3, 'exportKwh': 0},
                            {'meterId': '%1$s', 'start': '2025-06-10T00:15:00Z', 'end': '2025-06-10T00:30:00Z', 'importKwh': 0, 'exportKwh': 0.1}]}""", meter).ok();
        }
        succeeds(api.post(
                "/resolution-studies",
                "{'from': '%s', 'to': '%s', 'stepMinutes': 15}",
                MIDNIGHT,
                MIDNIGHT.plusSeconds(1800)));
        fails(api.upload("POST", "/imports?dryRun=true&meter=near", "Nothing to read here".getBytes(UTF_8)));
    }

    private void billingJobs() {
        succeeds(api.post("/auction-replays", "{%s}", NOON));
        succeeds(api.post("/billing-checks", "{%s}", NOON));
        succeeds(api.post(
                "/compensation-searches", "{%s, 'upTo': 0.2, 'steps': 2, 'terms': {'savings': 'equal'}}", NOON));
        succeeds(api.post("/method-comparisons", """
                {%s, 'baseline': 'half', 'scenarios': [{'name': 'half', 'method': {'type': 'mid-market'}, 'tariffId': 'default', 'terms': {'noWorseOff': true}},
                {'name': 'bids', 'method': {'type': 'auction'}, 'market': {'strategy': {'type': 'limit-prices', 'sellPrice': 0.2}}}]}""", NOON));
        succeeds(api.post("/billing-runs", "{%s, 'method': {'type': 'mid-market'}}", NOON));
        fails(
                api.post(
                        "/billing-runs",
                        "{'from': '2025-06-01', 'to': '2025-06-02', 'method': {'type': 'sharing-key', 'key': 'fixed', 'shares': {'ghost': 1}}}"));
    }

    private void marketJobs() {
        succeeds(api.post("/solar-trainings", "{'from': '2025-04-09', 'to': '2025-06-10'}"));
        api.put("/forecast-settings", "{'load': 'yesterday', 'solar': 'learned'}")
                .ok();
        succeeds(api.post("/control-comparisons", """
                {%s, 'controls': [{'type': 'rule'}, {'type': 'two-stage'}], 'forecasts': ['real', 'perfect'], 'replanHours': 2,
                'gridKgPerKwh': 0.3, 'assets': {'cell': {'meterId': 'far', 'storage': {'battery': %s}}}}""", NOON, BATTERY));
        succeeds(api.post("/hosting-studies", """
                {%s, 'generator': {'likeMeterId': 'far', 'likeKw': 4}, 'most': 5, 'everyDays': 1, 'maxCurtailedShare': 0.03}""", NOON));
        succeeds(api.post("/hosting-studies", """
                {%s, 'most': 2, 'car': {'battery': %s, 'driving': {'away': {'from': '07:30', 'to': '09:00'}, 'tripKwh': 3}}}""", NOON, BATTERY));
        succeeds(api.post("/sizing-studies", """
                {%s, 'options': {'generators': [{'output': {'kind': 'solar'}, 'perKw': {'cost': 1400, 'lifeYears': 25, 'yearlyCost': 13}, 'maxKw': 3}],
                'battery': {'largest': %s, 'perKwh': {'cost': 300}}, 'steps': 2, 'costOfCapital': 0.03, 'individual': true,
                'batteryCostFactors': [0.5], 'importPriceFactors': [1.5]}}""", NOON, BATTERY));
        succeeds(api.post("/heating-studies", """
                {%s, 'homes': 2, 'gridKgPerKwh': 0.35, 'costOfCapital': 0.03,
                'building': {'a': [[0.9, 0.08, 0], [0.05, 0.85, 0.1], [0, 0.1, 0.88]], 'b': [0, 0, 2.5], 'g': [0.02, 0, 0.02], 'cop': 3.1},
                'alternatives': [{'name': 'boiler', 'carrier': {'type': 'gas', 'price': 0.11, 'heatEfficiency': 0.8, 'electricalEfficiency': 0.1}},
                {'name': 'pump', 'carrier': {'type': 'heat-pump', 'battery': %s}, 'investments': [{'cost': 9000, 'lifeYears': 17}]},
                {'name': 'cell', 'carrier': {'type': 'hydrogen', 'storeKwh': 90}, 'generators': [{'kw': 5, 'output': {'kind': 'solar'}}]}]}""", NOON, BATTERY));
    }

    private JsonNode succeeds(Api.Answer job) {
        paths.add("/jobs/" + fields(job.ok(), "id"));
        return api.result(job);
    }

    private void fails(Api.Answer job) {
        paths.add("/jobs/" + fields(job.ok(), "id"));
        api.problem(job);
    }
}
