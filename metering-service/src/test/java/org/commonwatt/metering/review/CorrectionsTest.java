package org.commonwatt.metering.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.metering.MeteringService.METERING;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;
import static org.commonwatt.testing.Fixtures.sum;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.commonwatt.testing.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Validation, estimation and editing of readings. */
class CorrectionsTest {
    private static final Instant MIDNIGHT = Instant.parse("2024-05-01T00:00:00Z");
    private static final String REGISTERS =
            "{'startColumn': 'at', 'timeZone': 'UTC', 'cumulative': {}, 'values': [{'column': 'dial', 'meter': 'a', 'channel': 'import', 'unit': 'kWh'}]}";

    private final Api api = METERING.admin().newCommunity("UTC");

    @BeforeEach
    void aHome() {
        api.addHomes("a");
    }

    private static Instant at(int halfHours) {
        return MIDNIGHT.plusSeconds(1800L * halfHours);
    }

    /** Imports half-hours of import from the given one on; {@code _} is no row. Returns the report. */
    private JsonNode send(int first, String values) {
        String[] cells = values.split(" ", -1);
        return api.importRows(
                "",
                IntStream.range(0, cells.length)
                        .filter(i -> !cells[i].equals("_"))
                        .mapToObj(i -> row("a", at(first + i), cells[i], ""))
                        .collect(joining()));
    }

    private JsonNode sendFile(String text) {
        return api.result(api.upload("POST", "/imports?unknownMeters=register", text.getBytes(UTF_8)));
    }

    /** The stored import, with {@code ~} after an estimate and {@code =} after a share of something longer. */
    private String stored(String query) {
        return api.items("/meters/a/readings" + query).stream()
                .map(reading -> fields(reading, "importKwh")
                        + Map.of("actual", "", "estimated", "~", "spread", "=", "partial", "?")
                                .get(fields(reading, "quality")))
                .collect(joining(" "));
    }

    private void withdraw(JsonNode report) {
        api.result(api.post("/imports/" + fields(report, "id") + "/withdrawal", ""));
    }

    @Test
    void aGapIsEstimatedFollowsItsNeighboursAndGivesWayToItsReadings() {
        assertThat(fields(send(0, "1 _ _ 4"), "intervals", "importKwh", "estimatedValues"))
                .isEqualTo("2 5 2");
        assertThat(stored("")).isEqualTo("1 2~ 3~ 4");

        send(3, "7");
        assertThat(stored("")).isEqualTo("1 3~ 5~ 7");

        send(1, "0");
        assertThat(stored("")).isEqualTo("1 0 3.5~ 7");
        assertThat(each(
                        api.items("/meters/a/readings/" + at(1) + "/history?limit=2"),
                        "source",
                        "method",
                        "kwh",
                        "replacedKwh"))
                .containsExactly("estimation interpolated 2 null", "estimation interpolated 3 2", "import actual 0 3");
        assertThat(fields(send(0, "1 0 _ 7"), "changedValues", "estimatedValues"))
                .isEqualTo("0 0");
    }

    @Test
    void aCorrectionBesideMidnightReachesTheEstimateOnTheOtherSide() {
        send(46, "1 _ 3");
        send(48, "5");
        assertThat(stored("")).isEqualTo("1 3~ 5");

        send(95, "1 _ 3");
        send(95, "7");
        assertThat(stored("?from=" + at(95))).isEqualTo("7 5~ 3");
    }

    @Test
    void aGapBetweenTwoFilesFollowsLikeDaysUnlessItIsTooLong() {
        send(0, "1 2 3 4 5 6 7 8");
        send(48 * 7 + 7, "9");
        assertThat(stored("?from=" + at(48 * 7) + "&to=" + at(48 * 7 + 8))).isEqualTo("1~ 2~ 3~ 4~ 5~ 6~ 7~ 9");

        assertThat(fields(send(48 * 60, "1"), "estimatedValues")).isEqualTo("0");
    }

    @Test
    void anOperatorCanHaveTheEndEstimatedFromLikeDays() {
        send(0, "1 2");
        assertThat(stored("?from=" + at(48))).isEmpty();

        api.result(api.post("/estimations", "{'from': '%s', 'to': '%s'}", at(48), at(50)));

        assertThat(stored("?from=" + at(48))).isEqualTo("1~ 2~");
    }

    @Test
    void finerValuesAddUpToAKnownTotalWhicheverComesFirst() {
        send(0, "1 _ _ 4");
        api.importRows("", "a," + at(0) + "," + at(4) + ",12,\n");
        assertThat(stored("")).isEqualTo("1 3.5~ 3.5~ 4");

        send(1, "6");
        assertThat(stored("")).isEqualTo("1 6 1~ 4");
    }

    @Test
    void registersJoinOnFromOneFileToTheNextAndTheirGapsKeepTheTotal() {
        assertThat(api.put("/mappings/dials", REGISTERS).status()).isEqualTo(201);
        JsonNode first = sendFile("at;dial\n01.05.2024 00:00;100,5\n01.05.2024 00:30;101\n01.05.2024 01:00;102\n");
        JsonNode second = sendFile("at;dial\n01.05.2024 02:00;105,5\n01.05.2024 02:30;106\n01.05.2024 03:00;107\n");

        assertThat(each(List.of(first, second), "format", "intervals", "importKwh", "lastImportRegisterKwh"))
                .containsExactly("dials 2 1.5 102", "dials 2 1.5 107");
        assertThat(stored("")).isEqualTo("0.5 1 1.75~ 1.75~ 0.5 1");

        withdraw(second);
        assertThat(stored("")).isEqualTo("0.5 1");
    }

    @Test
    void withdrawingRegisterValuesJoinsTheFilesOnEitherSide() {
        api.put("/mappings/dials", REGISTERS).ok();
        String file = "at,dial\n%s,%s\n%s,%s\n";
        sendFile(file.formatted(at(0), 10, at(1), 11));
        JsonNode wrong = sendFile(file.formatted(at(2), 1, at(3), 2));
        sendFile(file.formatted(at(4), 14, at(5), 15));

        withdraw(wrong);

        assertThat(stored("")).isEqualTo("1 1~ 1~ 1~ 1");
    }

    /** A roll-over keeps its energy. A leap from nothing, a reset and a step beyond the connection are estimated instead. */
    @ParameterizedTest
    @CsvSource({
        "99997, 99998, 4, 5, 1 2~ 2~ 2~ 1",
        "99950, 99970, 20, 50, 20 16.666667~ 16.666667~ 16.666666~ 30",
        "0, 1, 2401, 2402, 1 1~ 1~ 1~ 1",
        "500, 501, 7, 8, 1 1~ 1~ 1~ 1",
        "500, 501, 9501, 9502, 1 1~ 1~ 1~ 1"
    })
    void theFilesOnEitherSideOfAWithdrawalJoinAsAnImportWould(
            int first, int before, int after, int last, String expected) {
        api.put("/meters/a", "{'memberId': 'a', 'maxImportKw': 2000}").ok();
        api.put("/mappings/dials", REGISTERS).ok();
        String file = "at,dial\n%s,%s\n%s,%s\n";
        sendFile(file.formatted(at(0), first, at(1), before));
        JsonNode wrong = sendFile(file.formatted(at(2), 60_000, at(3), 60_001));
        sendFile(file.formatted(at(4), after, at(5), last));

        withdraw(wrong);

        assertThat(stored("")).isEqualTo(expected);
    }

    @Test
    void aStepThatRanPastAMisreadValueGoesWithTheFileThatItJoinedOnTo() {
        api.put("/mappings/dials", REGISTERS).ok();
        String file = "at,dial\n%s,%s\n%s,%s\n";
        sendFile(file.formatted(at(0), 10, at(1), 11));
        JsonNode wrong = sendFile(file.formatted(at(2), 13, at(3), 14.5));
        sendFile(file.formatted(at(4), 14, at(5), 15) + at(6) + ",16\n");
        assertThat(stored("")).isEqualTo("1 2 1.5 0.25~ 0.25~ 1");

        withdraw(wrong);

        assertThat(stored("")).isEqualTo("1 1~ 1~ 1~ 1~ 1");
    }

    @Test
    void aValueBeyondTheConnectionOrBelowZeroWaitsForADecision() {
        api.put("/meters/a", "{'memberId': 'a', 'maxImportKw': 10}").ok();

        JsonNode report = send(0, "1 6 -2 8 1");
        send(0, "1 6 -2 8 1");

        List<JsonNode> held = api.items("/held-readings");
        assertThat(fields(report, "importKwh", "heldValues", "rejections/0/line", "rejections/0/reason"))
                .startsWith("2 3 3 import of 6 kWh in 30 minutes is beyond the limit of 10 kW");
        assertThat(each(held, "kwh")).containsExactly("6", "-2", "8");
        assertThat(stored("")).isEqualTo("1 1~ 1~ 1~ 1");

        Function<Integer, String> decision = index -> "/held-readings/" + fields(held.get(index), "id") + "/decision";
        api.put(decision.apply(0), "{'action': 'accept'}").ok();
        api.put(decision.apply(0), "{'action': 'accept'}").ok();
        api.put(decision.apply(0), "{'action': 'discard'}").isProblem(409, "already-decided");
        api.put(decision.apply(1), "{'action': 'accept'}").isProblem(422, "invalid-field", "negative");
        api.put(decision.apply(1), "{'action': 'replace', 'kwh': 2}").ok();
        api.put(decision.apply(2), "{'action': 'discard'}").ok();
        assertThat(stored("")).isEqualTo("1 6 2 1.5~ 1");
        assertThat(api.items("/held-readings")).isEmpty();
    }

    /** The dial of 64 kWh is one that its digits would not suggest. From 62 it reaches 2 in 4 kWh. */
    @Test
    void aJoinOverAWithdrawnFileKnowsTheMappingsDial() throws SQLException {
        api.put("/mappings/dials", REGISTERS.replace("{}", "{'rollOverKwh': 64}"))
                .ok();
        String file = "at,dial\n%s,%s\n%s,%s\n";
        sendFile(file.formatted(at(0), 61, at(1), 62));
        JsonNode middle = sendFile(file.formatted(at(2), 63, at(4), 1));
        sendFile(file.formatted(at(5), 2, at(6), 3));

        withdraw(middle);

        assertThat(sum(api.items("/meters/a/readings"), "importKwh")).isEqualByComparingTo("6");
        assertThat(Tables.query(
                        METERING.database(),
                        "SELECT count(*) FROM register_join WHERE community_id = ? AND ends_at - starts_at = interval '2 hours'",
                        api.community()))
                .isEqualTo("1");
    }

    @Test
    void withdrawingAnImportLeavesWhatTheOthersSaid() {
        JsonNode first = send(0, "1 2 3");
        JsonNode second = send(1, "2 9 4 5");
        api.post(
                        "/readings",
                        "{'readings': [{'meterId': 'a', 'start': '%s', 'end': '%s', 'importKwh': 8}]}",
                        at(4),
                        at(5))
                .ok();
        JsonNode third = send(2, "7");

        withdraw(third);
        assertThat(stored("")).isEqualTo("1 2 9 4 8");
        withdraw(first);
        withdraw(first);
        assertThat(stored("")).isEqualTo("2 9 4 8");
        withdraw(second);
        assertThat(stored("")).isEqualTo("8");

        assertThat(each(api.items("/imports"), "withdrawnAt")).hasSize(3).doesNotContain("null");
        assertThat(each(api.items("/meters/a/readings/" + at(2) + "/history"), "source", "kwh"))
                .containsExactly("import 3", "import 9", "import 7", "withdrawal 9", "withdrawal null");
    }

    @Test
    void withdrawingAChannelsOnlyImportMakesItUnmeteredAgain() {
        send(0, "1 1");
        withdraw(api.importRows("", row("a", at(0), "", "5")));

        assertThat(each(api.items("/meters/a/readings"), "exportKwh", "quality"))
                .containsExactly("0 actual", "0 actual");
    }

    @Test
    void aLaterMessageWinsWhicheverArrivesFirst() {
        String message = """
                <ValidatedMeteredData_14><InstanceDocument><Creation>%s</Creation></InstanceDocument><MeteringData>
                <Interval><StartDateTime>2024-05-01T00:00:00Z</StartDateTime><EndDateTime>2024-05-02T00:00:00Z</EndDateTime></Interval>
                <Resolution><Resolution>30</Resolution><Unit>MIN</Unit></Resolution><ConsumptionMeteringPoint><VSENationalID>a</VSENationalID></ConsumptionMeteringPoint>
                <MeasureUnit>KWH</MeasureUnit><Observation><Sequence>1</Sequence><Volume>%s</Volume></Observation></MeteringData></ValidatedMeteredData_14>""";

        api.result(api.upload(
                "POST",
                "/imports",
                Fixtures.zip(Map.of(
                        "1.xml",
                        message.formatted("2024-05-04T00:00:00Z", 4),
                        "2.xml",
                        message.formatted("2024-05-03T00:00:00Z", 3)))));
        sendFile(message.formatted("2024-05-02T00:00:00Z", 2));
        assertThat(stored("")).isEqualTo("4");

        sendFile(message.formatted("2024-05-05T00:00:00Z", 5));
        assertThat(stored("")).isEqualTo("5");
    }

    @Test
    void completenessCountsEachDaysPeriodsAndASubstationIsNotOnTheRoster() {
        api.put("/meters/feeder", "{'kind': 'substation'}").ok();
        send(0, "1 _ 3 -1");
        api.importRows("", "feeder,2024-05-01T00:00:00Z,2024-05-02T00:00:00Z,480,0\n");

        assertThat(each(
                        api.items("/completeness?from=2024-05-01&to=2024-05-03&limit=1"),
                        "date",
                        "meters",
                        "expected",
                        "actual",
                        "spread",
                        "estimated",
                        "missing",
                        "held",
                        "incompleteMeters/0/meterId"))
                .containsExactly("2024-05-01 2 96 2 48 1 45 1 a", "2024-05-02 2 96 0 0 0 96 0 a");
        assertThat(each(
                        METERING.asService(api)
                                .get("/internal/communities/" + api.community() + "/roster")
                                .ok()
                                .path("meters"),
                        "id"))
                .containsExactly("a");
    }

    @Test
    void readingsComeByDayAndMonthAndAsCsvThatImportsAgain() {
        Api london = api.newCommunity("Europe/London");
        Instant first = Instant.parse("2024-03-30T00:00:00Z");
        london.result(london.upload(
                "POST",
                "/imports?unknownMeters=register",
                ("meter,start,end,import_kwh,export_kwh,generation_kwh\n"
                                + IntStream.range(0, 48 + 46 + 48)
                                        .mapToObj(i -> row("a", first.plusSeconds(1800L * i), "0.5", "0,0.25"))
                                        .collect(joining()))
                        .getBytes(UTF_8)));

        assertThat(each(
                        london.items("/meters/a/readings?resolution=day&limit=2"),
                        "start",
                        "importKwh",
                        "generationKwh",
                        "quality"))
                .containsExactly(
                        "2024-03-30T00:00:00Z 24 12 actual",
                        "2024-03-31T00:00:00Z 23 11.5 actual",
                        "2024-03-31T23:00:00Z 24 12 actual");
        assertThat(each(
                        london.items("/meters/a/readings?resolution=month&from=2024-03-30"),
                        "end",
                        "importKwh",
                        "quality"))
                .containsExactly("2024-03-31T23:00:00Z 47 actual", "2024-04-30T23:00:00Z 24 partial");
        String csv = london.get("/meters/a/readings", "Accept", "text/csv").ok().asString();
        assertThat(csv)
                .isEqualTo(london.get("/meters/a/readings.csv").ok().asString())
                .startsWith(
                        "meter,start,end,import_kwh,export_kwh,generation_kwh,quality\r\na,2024-03-30T00:00:00Z,2024-03-30T00:30:00Z,0.5,0,0.25,actual\r\n");
        assertThat(fields(
                        london.result(london.upload("POST", "/imports", csv.getBytes(UTF_8))),
                        "intervals",
                        "changedValues",
                        "rejectedRows"))
                .isEqualTo("142 0 0");
    }
}
