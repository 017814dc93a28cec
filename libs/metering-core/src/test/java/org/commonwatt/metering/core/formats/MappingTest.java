package org.commonwatt.metering.core.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import org.commonwatt.contracts.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MappingTest {
    private static Found read(String mapping, String file) throws IOException {
        return Found.in(file, Map.of("mine", Json.LENIENT.readValue(mapping.replace('\'', '"'), Mapping.class)));
    }

    @Test
    void readsOneColumnForEachMeterAsMeanPowerStampedAtTheEnd() throws IOException {
        Found found = read(
                "{'dateColumn': 'Tag', 'endColumn': 'bis', 'minutes': 15, 'timeZone': 'Europe/Berlin', 'values': [{'channel': 'net', 'unit': 'W'}, {'column': 'Summe', 'channel': 'other'}]}",
                "Lastgang\nTag;bis;Haus 1;Haus 2;Summe\n01.03.2024;24:00;1.200,0;-400,5;799,5\n");

        assertThat(found.values())
                .containsExactly(
                        "Haus 1 import 03-01T22:45 15 0.3",
                        "Haus 1 export 03-01T22:45 15 0",
                        "Haus 2 import 03-01T22:45 15 0",
                        "Haus 2 export 03-01T22:45 15 0.100125");
    }

    @ParameterizedTest
    @CsvSource({"A+,A-", "+,-"})
    void signsTellCodesApart(String in, String out) throws IOException {
        Found found = read(
                "{'startColumn': 'at', 'minutes': 30, 'qualityColumn': 'q', 'actualCodes': ['A'], 'values': [{'column': 'v', 'unit': 'kWh', 'channelColumn': 'd', 'channels': {'%s': 'import', '%s': 'export'}}]}"
                        .formatted(in, out),
                "at,d,v,q\n2024-03-01T10:00Z,%s,1,A\n2024-03-01T10:00Z,%s,5,?\n".formatted(in, out));

        assertThat(found.values())
                .containsExactly("given import 03-01T10:00 30 1", "given export 03-01T10:00 30 5 estimated");
    }

    @Test
    void midnightMayStandUnderTheDayThatItEndsAndABadCellLosesNoNeighbour() throws IOException {
        Found found = read(
                "{'dateColumn': 'day', 'endColumn': 'until', 'minutes': 30, 'timeZone': 'UTC', 'values': [{'channel': 'import', 'unit': 'kWh'}]}",
                "day,until,a,b\n2024-03-01,23:30,1,x\n2024-03-01,00:00,2,\n2024-03-02,00:30,3,\n");

        assertThat(found.values())
                .containsExactly("a import 03-01T23:00 30 1", "a import 03-01T23:30 30 2", "a import 03-02T00:00 30 3");
        assertThat(found.rejections()).singleElement().asString().startsWith("2: 'b'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'startColumn': 'a', 'values': [{'column': 'b', 'channel': 'import', 'unit': 'kWh'}]}|how long an interval is",
                "{'startColumn': 'a', 'minutes': 15, 'values': [{'column': 'b', 'channel': 'import'}]}|unit is required",
                "{'startColumn': 'a', 'minutes': 15, 'values': [{'column': 'b', 'unit': 'kWh'}]}|either channel or channelColumn",
                "{'startColumn': 'a', 'cumulative': {}, 'values': [{'column': 'b', 'channel': 'import', 'unit': 'kW'}]}|not power"
            })
    void aMappingHasNoSilentDefaults(String mapping, String objection) {
        assertThatThrownBy(() -> read(mapping, "a,b\n")).hasMessageContaining(objection);
    }
}
