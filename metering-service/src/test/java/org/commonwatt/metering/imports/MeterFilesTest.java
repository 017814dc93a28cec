package org.commonwatt.metering.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.metering.MeteringService.METERING;
import static org.commonwatt.testing.Fixtures.fields;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.ReferenceData;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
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
    @Execution(ExecutionMode.CONCURRENT)
    void meetsItsExpectedFigures(NamedCsvRecord expected) throws IOException {
        Api api = METERING.admin().newCommunity(expected.getField("time_zone"));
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
    void publishedWeatherIsRead() throws IOException {
        Api api = METERING.admin().newCommunity("UTC");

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
