package org.commonwatt.systemtests.packaged;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;
import static org.commonwatt.testing.Fixtures.sum;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.ReferenceData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The reference year through the gateway of the packaged jar, against independently computed results. */
@ReferenceData
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Execution(ExecutionMode.CONCURRENT)
class ReferenceCommunityIT {
    private static final String YEAR = "'from': '2013-01-01', 'to': '2014-01-01'";
    private static final String FEEDER = "feeders/ieee-european-lv/";
    private static final String SETTINGS =
            "{'minVolts': 216.2, 'maxVolts': 253, 'sourceVoltagePu': 1.04, 'importPowerFactor': 0.95, 'curtailment': '%s'}";

    private static Api api;
    private static JsonNode expected;

    @BeforeAll
    static void start() throws IOException {
        expected = Api.JSON.readTree(ReferenceData.Folder.bytes("reference-community/expected-totals.json"));

        api = Packaged.ADMIN.newCommunity("UTC").signIn("operator", null);
        api.put("/tariffs/default", "{'importPrice': 0.2737, 'exportPrice': 0.0563}")
                .ok();
        api.upload("PUT", "/networks/lv", ReferenceData.Folder.zip(FEEDER + "csv"))
                .ok();
    }

    private static JsonNode draft(String method) {
        return api.result(api.post("/billing-runs", "{%s, 'method': %s}", YEAR, method));
    }

    private static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }

    @Test
    @Order(1)
    @Execution(ExecutionMode.SAME_THREAD)
    void importsTheYearAndASecondImportChangesNothing() throws IOException {
        byte[] file = ReferenceData.Folder.bytes("reference-community/readings.csv.gz");

        JsonNode first = api.result(api.upload("POST", "/imports?unknownMeters=register", file));
        JsonNode second = api.result(api.upload("POST", "/imports?unknownMeters=register", file));

        assertThat(each(
                        List.of(first, second),
                        "meters",
                        "intervals",
                        "importKwh",
                        "exportKwh",
                        "rejectedRows",
                        "revision"))
                .containsOnly("55 963600 183014.898 95175.891 0 1");
        assertThat(fields(second, "changedValues")).isEqualTo("0");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 566, 1440})
    @Order(2)
    @Execution(ExecutionMode.SAME_THREAD)
    void meetsThePublishedVoltages(int minute) throws IOException {
        List<String> loads = new ArrayList<>();
        for (int load = 1; load <= 55; load++) {
            double kw = number(
                    ReferenceData.Folder.rows(FEEDER + "csv/Load Profiles/Load_profile_" + load + ".csv")
                            .get(minute - 1),
                    "mult");
            loads.add("{'id': 'load" + load + "', 'kw': " + kw + ", 'kvar': " + kw * Math.tan(Math.acos(0.95)) + "}");
        }

        Map<String, JsonNode> voltages = api.post("/networks/lv/power-flows", "{'loads': %s}", loads)
                .ok()
                .path("voltages")
                .valueStream()
                .collect(toMap(node -> "Bus" + fields(node, "bus", "phase"), node -> node));

        List<NamedCsvRecord> published =
                ReferenceData.Folder.rows(FEEDER + "reference/gridlabd/minute_%04d_voltages.csv".formatted(minute))
                        .stream()
                        .filter(row -> row.getField("node_name").matches("Bus\\d+"))
                        .toList();
        assertThat(published).hasSize(906);
        for (NamedCsvRecord bus : published) {
            for (String phase : List.of("A", "B", "C")) {
                JsonNode ours = voltages.get(bus.getField("node_name") + " " + phase);
                assertThat(ours.path("volts").asDouble())
                        .as("%s", ours)
                        .isCloseTo(number(bus, "volt" + phase + "_mag"), within(1e-4));
                assertThat(Math.IEEEremainder(
                                ours.path("degrees").asDouble()
                                        - Math.toDegrees(number(bus, "volt" + phase + "_angle")),
                                360))
                        .isCloseTo(0, within(1e-4));
            }
        }
    }

    /** The part of all curtailment that the six homes which lose most bear. Under least-cost it is over three quarters. */
    @Test
    @Order(2)
    @Execution(ExecutionMode.SAME_THREAD)
    void rotationSpreadsCurtailmentForLessThanEqualSharesCost() {
        api.put("/networks/lv/settings", SETTINGS, "rotated").ok();

        JsonNode replay = api.result(api.post("/auction-replays", "{%s}", YEAR));

        double curtailed = replay.path("curtailedKwh").asDouble();
        assertThat(fields(replay, "constrainedPeriods", "unremediedPeriods")).isEqualTo("1505 0");
        assertThat(curtailed)
                .isBetween(
                        expected.path("leastCurtailmentKwh").asDouble(),
                        expected.path("equalShareCurtailmentKwh").asDouble() / 2);
        assertThat(replay.path("curtailedKwhByMeter")
                        .valueStream()
                        .map(JsonNode::asDouble)
                        .sorted(Comparator.reverseOrder())
                        .limit(6)
                        .mapToDouble(kwh -> kwh / curtailed)
                        .sum())
                .isLessThan(0.5);
        api.put("/networks/lv/settings", "{}").ok();
    }

    @ParameterizedTest
    @CsvSource({"equal-share,equalShareCurtailmentKwh", "least-cost,leastCurtailmentKwh"})
    @Order(3)
    @Execution(ExecutionMode.SAME_THREAD)
    void theReplayFindsAndCuresEveryOverVoltage(String rule, String optimum) throws IOException {
        api.put("/networks/lv/settings", SETTINGS, rule).ok();

        JsonNode replay = api.result(api.post("/auction-replays", "{%s}", YEAR));

        assertThat(replay.path("curtailedKwh").asDouble()
                        / expected.path(optimum).asDouble())
                .isBetween(0.999, 1.02);
        assertThat(fields(replay, "periods", "constrainedPeriods", "unremediedPeriods"))
                .isEqualTo("17520 1505 0");
        assertThat(api.items("/network-status?from=2013-01-01&to=2014-01-01&limit=5000"))
                .zipSatisfy(ReferenceData.Folder.rows("reference-community/expected-periods.csv"), (status, period) -> {
                    assertThat(fields(status, "start")).isEqualTo(period.getField("start"));
                    assertThat(status.path("unremediedMaxVolts").asDouble())
                            .isCloseTo(number(period, "max_volts"), within(2e-4));
                    assertThat(status.path("unremediedMinVolts").asDouble())
                            .isCloseTo(number(period, "min_volts"), within(2e-4));
                    assertThat(status.path("maxVolts").asDouble()).isLessThanOrEqualTo(253);
                });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "mid-market|{'type': 'mid-market'}",
                "supply-demand-ratio|{'type': 'supply-demand-ratio', 'compensation': 0.04}"
            })
    @Order(4)
    @Execution(ExecutionMode.SAME_THREAD)
    void everyBillMeetsItsExpectedAmount(String column, String method) throws IOException {
        Map<String, JsonNode> bills = api.items("/billing-runs/" + fields(draft(method), "id") + "/bills").stream()
                .collect(toMap(bill -> fields(bill, "memberId"), bill -> bill));

        assertThat(ReferenceData.Folder.rows("reference-community/expected-bills.csv"))
                .hasSize(bills.size())
                .allSatisfy(member -> {
                    JsonNode bill = bills.get(member.getField("member"));
                    assertThat(bill.path("total").asDouble()).isCloseTo(number(member, column), within(0.02));
                    assertThat(bill.path("totalWithoutSharing").asDouble())
                            .isCloseTo(number(member, "grid"), within(0.02));
                });
    }

    @Test
    @Order(4)
    @Execution(ExecutionMode.SAME_THREAD)
    void theReadingsBreakTheLimitsInThePeriodsThatTheReferenceSays() {
        JsonNode summary = api.get("/networks/lv/delivery-summary?from=2013-01-01&to=2014-01-01")
                .ok();

        assertThat(fields(summary, "periods", "periodsOutsideLimits", "undeterminedPeriods"))
                .isEqualTo("17520 1505 0");
        assertThat(summary.path("connections")
                        .valueStream()
                        .mapToDouble(home -> home.path("lossesKwh").asDouble())
                        .sum())
                .isCloseTo(summary.path("lossesKwh").asDouble(), within(1e-3));
    }

    /** Every way for each phase's homes to import or export together, through the public power flow. */
    @Test
    @Order(4)
    @Execution(ExecutionMode.SAME_THREAD)
    void theEnvelopesHoldInEverySplitBetweenPhases() throws IOException {
        Map<String, JsonNode> envelopes =
                api.items("/networks/lv/envelopes?from=2013-06-01T12:00:00Z&to=2013-06-01T12:30:00Z").stream()
                        .collect(toMap(one -> fields(one, "connection"), one -> one));
        List<String[]> homes = Files.readAllLines(ReferenceData.Folder.resolve(FEEDER + "csv/Loads.csv")).stream()
                .filter(line -> line.startsWith("LOAD"))
                .map(line -> line.split(",", -1))
                .toList();
        Set<String> customers =
                homes.stream().map(home -> home[2] + " " + home[3]).collect(toSet());

        DoubleSummaryStatistics volts = IntStream.range(0, 8)
                .boxed()
                .flatMap(split -> api.post(
                                "/networks/lv/power-flows",
                                "{'loads': %s}",
                                homes.stream()
                                        .map(home -> {
                                            boolean imports = (split >> "ABC".indexOf(home[3]) & 1) == 1;
                                            double kw = envelopes
                                                            .get(home[0])
                                                            .path(imports ? "importWatts" : "exportWatts")
                                                            .asDouble()
                                                    / (imports ? 1e3 : -1e3);
                                            return "{'id': '%s', 'kw': %s, 'kvar': %s}"
                                                    .formatted(
                                                            home[0], kw, Math.max(0, kw) * Math.tan(Math.acos(0.95)));
                                        })
                                        .toList())
                        .ok()
                        .path("voltages")
                        .valueStream())
                .filter(node -> customers.contains(fields(node, "bus", "phase")))
                .mapToDouble(node -> node.path("volts").asDouble())
                .summaryStatistics();

        assertThat(envelopes).hasSize(55);
        assertThat(volts.getMax()).isBetween(252.5, 253.0);
        assertThat(volts.getMin()).isGreaterThan(216.2);
    }

    /** Every way to split them charges the same losses. They lie well inside what any sound feeder loses: 0.1 to 3% of the energy that it carries. */
    @Test
    @Order(4)
    @Execution(ExecutionMode.SAME_THREAD)
    void lossesOnThePublishedFeederAreTheSameUnderEveryAttribution() {
        List<Double> charged = Stream.of("shapley", "average-location", "approximate-average-location")
                .map(attribution ->
                        draft("{'type': 'loss-sharing', 'lossPrice': 1, 'attribution': '" + attribution + "'}"))
                .map(run -> run.path("unroundedTotal").asDouble()
                        - expected.path("costWithoutSharing").asDouble())
                .toList();

        assertThat(charged).allSatisfy(kwh -> assertThat(kwh).isCloseTo(charged.get(0), within(1e-3)));
        assertThat(charged.get(0) / (183_015 + 95_176)).isBetween(0.001, 0.03);
    }

    @Test
    @Order(5)
    @Execution(ExecutionMode.SAME_THREAD)
    void theAuctionReachesTheSameTotalAndACorrectionReachesEveryoneAffected() {
        JsonNode run = draft("{'type': 'auction'}");
        String path = "/billing-runs/" + fields(run, "id");
        assertThat(run.path("unroundedTotal").asDouble())
                .isCloseTo(expected.path("costWithSharing").asDouble(), within(1e-4));
        api.post(path + "/issue", "").ok();
        List<JsonNode> issued = api.items(path + "/bills");

        api.importRows("", row("LOAD2", "2013-06-01T11:00:00Z", "90", "0"));
        String correction = "/billing-runs/" + fields(api.result(api.post(path + "/corrections", "")), "id");
        api.post(correction + "/issue", "").ok();

        Map<String, BigDecimal> billed = new TreeMap<>();
        Stream.of(issued, api.items(correction + "/bills"))
                .flatMap(List::stream)
                .forEach(bill -> billed.merge(
                        fields(bill, "memberId"), bill.path("total").decimalValue(), BigDecimal::add));
        assertThat(api.items(correction + "/bills")).hasSizeGreaterThan(20);
        assertThat(api.items("/billing-runs/" + fields(draft("{'type': 'auction'}"), "id") + "/bills"))
                .allSatisfy(fresh -> assertThat(billed.get(fields(fresh, "memberId")))
                        .isEqualByComparingTo(fresh.path("total").decimalValue()));
        assertThat(api.items(path + "/bills")).isEqualTo(issued);
        assertThat(sum(api.items("/ledger/entries"), "amount")).isZero();
    }
}
