package org.commonwatt.metering.readings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.metering.MeteringService.METERING;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;
import static org.commonwatt.testing.Fixtures.sum;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.commonwatt.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ReadingsTest {
    private static final String NOON = "2024-05-01T12:00:00Z";
    private static final String REGISTER = "?unknownMeters=register";

    private final Api api = METERING.admin().newCommunity("Europe/London");

    private List<String> readings(String meter) {
        return each(api.items("/meters/" + meter + "/readings"), "start", "importKwh", "exportKwh", "quality");
    }

    private Api.Answer upload(String query, String file) {
        return api.upload("POST", "/imports" + query, file.getBytes(UTF_8));
    }

    @Test
    void describesTheFileAndRegistersItsMetersFromTheirFirstReading() {
        JsonNode result = api.importRows(
                REGISTER,
                row("a", NOON, "0.241", "0") + row("b", NOON, "0", "1.0000004") + row("a", NOON, "0.25", "0"));

        assertThat(fields(
                        result,
                        "format",
                        "meters",
                        "intervals",
                        "firstStart",
                        "lastEnd",
                        "importKwh",
                        "exportKwh",
                        "duplicates",
                        "conflictingDuplicates",
                        "rejectedRows"))
                .isEqualTo("commonwatt-csv 2 2 2024-05-01T12:00:00Z 2024-05-01T12:30:00Z 0.25 1 2 1 0");
        assertThat(fields(api.get("/meters/a").ok(), "memberId", "from")).isEqualTo("a " + NOON);

        api.importRows(REGISTER, row("a", "2024-04-01T00:00:00Z", "1", "0"));
        assertThat(each(List.of(api.get("/meters/a").ok(), api.get("/members/a").ok()), "from"))
                .containsOnly("2024-04-01T00:00:00Z");
    }

    @Test
    void aRepeatChangesNothingAndACorrectionIsANewVersion() throws SQLException {
        api.importRows(REGISTER, row("a", NOON, "0.241", "0"));

        assertThat(fields(api.importRows("", row("a", NOON, "0.241", "0")), "changedValues", "revision"))
                .isEqualTo("0 1");
        assertThat(fields(api.importRows("", row("a", NOON, "0.3", "0")), "changedValues", "revision"))
                .isEqualTo("1 2");
        assertThat(readings("a")).containsExactly(NOON + " 0.3 0 actual");
        assertThat(Tables.query(
                        METERING.database(),
                        "SELECT string_agg(narrow_mwh::text, ' ' ORDER BY revision) FROM reading_day WHERE community_id = ? AND channel = 'I'",
                        api.community()))
                .isEqualTo("{241000} {300000}");
    }

    @Test
    void aLargeConnectionsValuesAreKeptWhole() {
        api.importRows(REGISTER, row("a", NOON, "4321.000001", "0"));

        assertThat(readings("a")).containsExactly(NOON + " 4321.000001 0 actual");
    }

    @Test
    void aBadRowIsListedAndLosesNoOther() {
        api.addHomes("a");

        JsonNode result = api.importRows(
                "",
                row("a", NOON, "1", "0")
                        + row("a", "2024-05-01T13:00:00Z", "2", "lots")
                        + row("stranger", NOON, "1", "0")
                        + "a,2024-05-01T12:15:00Z,2024-05-01T12:45:00Z,1,0\n"
                        + "a,2024-05-01T15:00:00Z,2024-05-01T14:00:00Z,1,0\n"
                        + row("a", "2024-05-01T16:00:00Z", "0,5", "7")
                        + "a,2024-05-01T17:00:00Z,2024-05-01T17:30:00Z,0.");

        assertThat(each(result.path("rejections"), "line", "reason"))
                .zipSatisfy(
                        List.of(
                                "3 'export_kwh': 'lots' is not a number",
                                "4 the community has no meter 'stranger'",
                                "5 it overlaps",
                                "6 the end",
                                "7 the row has 6 cells",
                                "8 the row ends after 4"),
                        (rejection, expected) -> assertThat(rejection).startsWith(expected));
        assertThat(readings("a")).containsExactly(NOON + " 1 0 actual");
    }

    @Test
    void aDryRunAndAFailedImportLeaveNothing() {
        assertThat(fields(
                        api.importRows(REGISTER + "&dryRun=true", row("a", NOON, "1", "0")),
                        "importKwh",
                        "changedValues"))
                .isEqualTo("1 2");
        Api.assertProblem(
                api.problem(upload(
                        REGISTER,
                        "meter,start,end,import_kwh,export_kwh\n" + row("a", NOON, "1", "0")
                                + "a,2024-05-01 14:00,2024-05-01 14:30,1,0")),
                "ambiguous-file",
                "timeZone");

        assertThat(api.items("/meters")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|meter,start,end,import_kwh,export_kwh\\nx,2024-05-01T12:00Z,2024-05-01T12:30Z,1,0|unknown-meters|unknownMeters=register",
                "''|meter,start,end,import_kwh\\n|malformed-file|lacks export_kwh",
                "''|meter,start,end,import_kwh,export_kwh\\n|no-readings|no readings",
                "''|Dear customer|unknown-format|meter,start,end",
                "''|start,end,import_kwh,export_kwh\\n2024-05-01T12:00Z,2024-05-01T12:30Z,1,0|ambiguous-file|pass meter",
                "?timeZone=UTC|meter,start,end,import_kwh,export_kwh\\na,03/04/2024 12:00,03/04/2024 12:30,1,0|ambiguous-file|dateOrder",
                "''|meter;start;end;import_kwh;export_kwh\\na;2024-05-01T12:00Z;2024-05-01T12:30Z;1,234;0|ambiguous-file|decimal=comma"
            })
    void saysWhatIsWrongWithAFile(String query, String file, String code, String cure) {
        Api.assertProblem(api.problem(upload(query, file.replace("\\n", "\n"))), code, cure);
    }

    @Test
    void readsLocalQuarterHoursOverTheAutumnChangeAsASpreadsheetSavesThem() {
        var file = new StringBuilder("\ufeffExport\r\n\r\nStart;End;Import kWh;Export kWh\r\n");
        var format = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm").withZone(ZoneId.of("Europe/London"));
        Instant midnight = Instant.parse("2024-10-26T23:00:00Z");
        for (int quarter = 0; quarter < 100; quarter++) {
            file.append(format.format(midnight.plusSeconds(900L * quarter)))
                    .append(';')
                    .append(format.format(midnight.plusSeconds(900L * (quarter + 1))))
                    .append(";0,")
                    .append(100 + quarter)
                    .append(";\r\n");
        }

        api.result(api.upload(
                "POST",
                "/imports" + REGISTER + "&meter=a&timeZone=Europe/London",
                file.toString().getBytes(StandardCharsets.UTF_16LE)));

        List<JsonNode> day = api.items("/meters/a/readings?from=2024-10-27&to=2024-10-28&limit=7");
        assertThat(day.stream()
                        .map(reading -> reading.path("importKwh")
                                .decimalValue()
                                .movePointRight(3)
                                .intValueExact()))
                .containsExactlyElementsOf(IntStream.range(0, 50)
                        .mapToObj(period -> 201 + 4 * period)
                        .toList());
    }

    @Test
    void takesAZipInAMultipartBody() throws IOException {
        var body = new ByteArrayOutputStream();
        body.write(
                "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"may.zip\"\r\n\r\n".getBytes(UTF_8));
        body.write(Fixtures.zip(Map.of(
                "a.csv", "meter,start,end,import_kwh,export_kwh\n" + row("a", NOON, "1", "0"), "README", "Hello")));
        body.write("\r\n--cut--\r\n".getBytes(UTF_8));

        JsonNode result = api.result(api.send(
                "POST",
                "/imports" + REGISTER,
                body.toByteArray(),
                "Content-Type",
                "multipart/form-data; boundary=cut"));

        assertThat(fields(result, "importKwh", "warnings/0"))
                .isEqualTo("1 'may.zip/README' is in no known format, and was left out.");
        assertThat(fields(result, "warningMessages/0/key", "warningMessages/0/values/file"))
                .isEqualTo("metering.file-left-out 'may.zip/README'");
    }

    @Test
    void liveReadingsFillAPeriodAsTheyArrive() {
        api.addHomes("a");
        Api device = api.signIn("device", "a");
        String batch =
                "{'readings': [{'meterId': 'a', 'start': '2024-05-01T12:%s:00Z', 'end': '2024-05-01T12:%s:00Z', 'importKwh': 0.07, 'exportKwh': 0.001}, {'meterId': 'a'}]}";

        assertThat(fields(device.post("/readings", batch, "00", "15").ok(), "intervals", "rejections/0/line"))
                .isEqualTo("1 1");
        assertThat(readings("a")).containsExactly(NOON + " 0.07 0.001 partial");

        device.post("/readings", batch, "15", "30").ok();
        assertThat(readings("a")).containsExactly(NOON + " 0.14 0.002 actual");
    }

    @Test
    void aDailyValueThatStraddlesMidnightIsSpreadWithoutLoss() {
        JsonNode result = api.importRows(REGISTER, "a,2024-05-01T00:00:00Z,2024-05-02T00:00:00Z,10,0\n");

        List<JsonNode> readings = api.items("/meters/a/readings?from=2024-05-01T01:00:00+01:00");
        assertThat(fields(result, "intervals", "importKwh")).isEqualTo("1 10");
        assertThat(each(readings, "quality")).hasSize(48).containsOnly("spread");
        assertThat(sum(readings, "importKwh")).isEqualByComparingTo("10");
    }
}
