package org.commonwatt.systemtests.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.sum;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.ReferenceData;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Real downloads in every format, against totals that were computed independently. */
@ReferenceData
class MeterFilesTest {
    private static final Pattern NAMES_NO_METER =
            Pattern.compile("(netz-noe|octopus|powershaper)/.*|dsmr-p1/sagemcom.*");

    static Stream<Named<NamedCsvRecord>> files() throws IOException {
        return ReferenceData.Folder.rows("meter-files/expected.csv").stream()
                .map(row -> Named.of(row.getField("file"), row));
    }

    private static Api.Answer upload(Api api, String file, String zone) throws IOException {
        return api.upload(
                "POST",
                "/imports?unknownMeters=register&timeZone=" + zone
                        + (NAMES_NO_METER.matcher(file).matches() ? "&meter=home" : ""),
                ReferenceData.Folder.bytes("meter-files/" + file));
    }

    @ParameterizedTest
    @MethodSource("files")
    void meetsItsExpectedFigures(NamedCsvRecord expected) throws IOException {
        Api api = Stack.ADMIN.newCommunity(expected.getField("time_zone"));
        Api.Answer accepted = upload(api, expected.getField("file"), expected.getField("time_zone"));
        if (expected.getField("outcome").equals("reject")) {
            assertThat(api.problem(accepted).path("status").asInt()).isEqualTo(422);
            return;
        }

        JsonNode result = api.result(accepted);

        Map<String, String> columns = Map.of(
                "meters",
                "meters",
                "intervals",
                "intervals",
                "firstStart",
                "first_start_utc",
                "lastEnd",
                "last_end_utc",
                "blanks",
                "blanks",
                "duplicates",
                "duplicates",
                "conflictingDuplicates",
                "conflicting_duplicates");
        columns.forEach((field, column) -> {
            if (!expected.getField(column).isEmpty()) {
                assertThat(fields(result, field)).as("%s of %s", field, result).isEqualTo(expected.getField(column));
            }
        });
        Map.of(
                        "importKwh",
                        "import_kwh",
                        "exportKwh",
                        "export_kwh",
                        "lastImportRegisterKwh",
                        "last_import_register_kwh",
                        "lastExportRegisterKwh",
                        "last_export_register_kwh")
                .forEach((field, column) -> {
                    if (!expected.getField(column).isEmpty()) {
                        assertThat(result.path(field).decimalValue(BigDecimal.ZERO))
                                .as(field)
                                .isEqualByComparingTo(expected.getField(column));
                    }
                });
    }

    @Test
    void theAustrianWorkbookGoesFromUploadToIssuedBills() throws IOException {
        Api api = Stack.ADMIN.newCommunity("Europe/Vienna");
        api.result(upload(api, "eda-xlsx/community-2022-10-04_2022-12-18.xlsx", "Europe/Vienna"));
        api.put("/tariffs/default", "{'importPrice': 0.25, 'exportPrice': 0.08}")
                .ok();

        JsonNode run = api.result(api.post(
                "/billing-runs", "{'from': '2022-10-04', 'to': '2022-12-18', 'method': {'type': 'mid-market'}}"));
        api.post("/billing-runs/" + fields(run, "id") + "/issue", "").ok();

        // The workbook's own summary sheet gives these totals of energy.
        assertThat(run.path("totalWithoutSharing").asDouble())
                .isCloseTo(29_559.5335 * 0.25 - 1621.61075 * 0.08, within(34 * 0.005));
        assertThat(run.path("total").asDouble())
                .isBetween(
                        run.path("totalWithoutSharing").asDouble() - 1621.61075 * 0.17,
                        run.path("totalWithoutSharing").asDouble() - 1);
        assertThat(run.path("warnings")).isEmpty();
        assertThat(api.items("/billing-runs/" + fields(run, "id") + "/bills")).hasSize(34);
        assertThat(sum(api.items("/ledger/accounts"), "balance")).isZero();
    }

    @Test
    void publishedWeatherIsRead() throws IOException {
        Api api = Stack.ADMIN.newCommunity("UTC");

        assertThat(fields(
                        api.upload(
                                        "POST",
                                        "/weather-imports",
                                        ReferenceData.Folder.bytes("weather/pvgis-tmy-45N-8E.csv.gz"))
                                .ok(),
                        "rows"))
                .isEqualTo("8760");
    }
}
