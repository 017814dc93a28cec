package org.commonwatt.metering.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.commonwatt.contracts.Json;
import org.commonwatt.kernel.Energy;
import org.commonwatt.metering.core.formats.Mapping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the intake makes of mapped tariff registers and cumulative registers. */
class RegisterIntakeTest {
    private static final String REGISTERS =
            "{'startColumn': 'at', 'timeZone': 'UTC', 'cumulative': {'deviceColumn': 'serial'}, 'values': [{'column': 'kwh', 'channel': 'import', 'unit': 'kWh'}]}";

    private static Imported read(String mapping, String file) throws IOException {
        return Imported.of(
                file.getBytes(UTF_8),
                Map.of("mine", Json.LENIENT.readValue(mapping.replace('\'', '"'), Mapping.class)));
    }

    /** Register values half an hour apart from midnight, each perhaps with {@code @serial}; {@code _} is no row. */
    private static Imported registers(String values) throws IOException {
        String[] cells = values.split(" ", -1);
        return read(
                REGISTERS,
                "at,kwh,serial\n"
                        + IntStream.range(0, cells.length)
                                .filter(i -> !cells[i].equals("_"))
                                .mapToObj(i -> LocalDateTime.of(2024, 3, 1, 0, 0)
                                                .plusMinutes(30L * i) + "," + cells[i].replace('@', ',') + "\n")
                                .collect(joining()));
    }

    private static List<String> steps(Imported imported) {
        return imported.values().stream()
                .map(value -> value.substring("given import 03-01T".length()))
                .toList();
    }

    @Test
    void readsALongTableWhoseTariffsAddUp() throws IOException {
        Imported imported = read(
                "{'meterColumn': 'id', 'startColumn': 'from', 'lengthColumn': 'min', 'qualityColumn': 'q', 'actualCodes': ['ok'],"
                        + " 'values': [{'column': 'wh', 'unit': 'Wh', 'channelColumn': 'what', 'channels': {'HT': 'import', 'NT': 'import', 'PV': 'generation'}}]}",
                "id,from,min,what,wh,q\na,2024-03-01T10:00Z,20,HT,100,OK\na,2024-03-01T10:00Z,20,NT,11,ok\na,2024-03-01T10:20Z,5,PV,7,guess\na,2024-03-01T10:25Z,5,gas,7,ok\n");

        assertThat(imported.values())
                .containsExactly("a import 03-01T10:00 20 0.111", "a generation 03-01T10:20 5 0.007 estimated");
        assertThat(imported.rejections()).singleElement().asString().startsWith("5: the channel 'gas'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0"})
    void tariffRegistersLoseNothingWhereOneIsBlankOrMisread(String middle) throws IOException {
        Imported imported = read(
                "{'startColumn': 'at', 'cumulative': {}, 'values': [{'column': 'day', 'channel': 'import', 'unit': 'kWh'}, {'column': 'night', 'channel': 'import', 'unit': 'kWh'}]}",
                "at,day,night\n2024-03-01T00:00Z,100,200\n2024-03-01T00:30Z,101,202\n2024-03-01T01:00Z,102,%s\n2024-03-01T01:30Z,103,206\n2024-03-01T02:00Z,104,208\n"
                        .formatted(middle));

        assertThat(steps(imported)).containsExactly("00:00 30 3", "01:30 30 3", "00:30 60 6 scaled");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 5001 5002 5003", "5000 5001 0 0 0 0 5006 5007"})
    void aRegisterThatReadsZeroForAWhileMakesAGapAndNoEnergy(String values) throws IOException {
        Imported imported = registers(values);

        assertThat(imported.report().importKwh()).isEqualTo(Energy.ofKwh("2"));
        assertThat(imported.report().warnings()).anyMatch(warning -> warning.contains("a gap"));
    }

    @Test
    void aRegisterThatGoesRoundItsDialLosesNothing() throws IOException {
        assertThat(steps(registers("99998.5 99999.6 0.4 1.0")))
                .containsExactly("00:00 30 1.1", "00:30 30 0.8", "01:00 30 0.6");
    }

    @Test
    void anExchangeIsAGapWhetherOrNotTheSerialShowsIt() throws IOException {
        for (String values : List.of("9500.0 9501.0 0.2 0.7", "10.0@old 11.0@old 870.2@new 870.7@new")) {
            Imported imported = registers(values);

            assertThat(steps(imported)).containsExactly("00:00 30 1", "01:00 30 0.5");
            assertThat(imported.report().warnings()).anyMatch(warning -> warning.contains("exchanged or reset"));
        }
    }

    @Test
    void aMisreadingIsRejectedAndTheTotalAroundItKept() throws IOException {
        for (String misreading : List.of("0", "88888")) {
            Imported imported = registers("100.0 100.5 101.0 " + misreading + " 103.0 103.5");

            assertThat(steps(imported))
                    .containsExactly("00:00 30 0.5", "00:30 30 0.5", "02:00 30 0.5", "01:00 60 2 scaled");
            assertThat(imported.rejections()).singleElement().asString().startsWith("5: the register jumps");
        }
    }

    @Property(seed = "10", tries = 300)
    void noSequenceOfRegisterValuesGivesANegativeInterval(
            @ForAll @Size(min = 2, max = 12) List<@IntRange(max = 120) Integer> values) throws IOException {
        Imported imported = registers(values.stream().map(String::valueOf).collect(joining(" ")));

        assertThat(imported.values()).noneMatch(value -> value.contains(" -"));
        assertThat(imported.report().heldValues()).isZero();
    }
}
