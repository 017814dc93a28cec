package org.commonwatt.metering.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.kernel.Energy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MeterFormatsTest {
    private static final byte[] DAMAGE =
            "\"',;:+?<>&{}[]()/!#-.e0199AZ \t\n\r\0ÿ".getBytes(StandardCharsets.ISO_8859_1);

    static List<Examples.Example> examples() {
        return Examples.ALL;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void detectsAndReadsEachFormatHoweverItsTextWasSaved(Examples.Example example) throws IOException {
        for (byte[] saved : List.of(
                example.text().getBytes(UTF_8),
                ("\ufeff" + example.text().replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
                example.text().getBytes("windows-1252"))) {
            Imported imported = Imported.of(saved, Map.of());

            assertThat(imported.rejections()).isEmpty();
            assertThat(imported.format()).isEqualTo(example.format());
            assertThat(imported.values()).containsExactlyElementsOf(example.values());
        }
    }

    @Property(seed = "9", tries = 6000)
    void aDamagedFileGivesARefusalOrRowErrorsAndNeverACrash(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        byte[] bytes =
                Examples.ALL.get(random.nextInt(Examples.ALL.size())).text().getBytes(UTF_8);
        for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
            int at = 1 + random.nextInt(bytes.length);
            var damaged = new ByteArrayOutputStream();
            damaged.write(bytes, 0, at);
            damaged.writeBytes(new String(DAMAGE, random.nextInt(DAMAGE.length), 1, StandardCharsets.ISO_8859_1)
                    .repeat(List.of(0, 1, 1, 12).get(random.nextInt(4)))
                    .getBytes(StandardCharsets.ISO_8859_1));
            int resume = Math.min(bytes.length, at + List.of(0, 1, 1, 9, 5000).get(random.nextInt(5)));
            damaged.write(bytes, resume, bytes.length - resume);
            bytes = damaged.toByteArray();
        }

        try {
            Imported imported = Imported.of(bytes, Map.of());
            assertThat(imported.values()).noneMatch(value -> value.contains(" -"));
            assertThat(imported.rejections())
                    .allMatch(rejection -> rejection.length() > 10 && !rejection.contains("\0"));
        } catch (UnreadableFileException refusal) {
            assertThat(refusal.getMessage()).hasSizeGreaterThan(20).doesNotContain("\0");
        }
    }

    @Test
    void aNem12DayWithTheWrongNumberOfValuesIsRejected() throws IOException {
        assertThat(Imported.of("100,NEM12\n200,NMI1,E1,1,E1,N1,9,kWh,15,\n" + Examples.NEM12_DAY + "1,1,A,,,\n")
                        .rejections())
                .containsExactly(
                        "3: the 300 record has 48 values, but the 200 record in line 2 gives intervals of 15 minutes");
    }

    @Test
    void aTelegramIsHeldToItsChecksum() throws IOException {
        String telegram = "/T\r\n0-0:1.0.0(240301110000W)\r\n1-0:1.8.0(1.000*kWh)\r\n!4BE1\r\n";

        assertThat(Imported.of(telegram).report().lastImportRegisterKwh()).isEqualTo(Energy.ofKwh("1"));
        assertThat(Imported.of(telegram.replace("\r\n", " \n")).rejections()).isEmpty();
        assertThat(Imported.of(telegram.replace("1.000", "7.000")).rejections())
                .containsExactly("1: the telegram's checksum '4BE1' does not match it");
    }

    @Test
    void plainHeadingsWithNoUnitAreNobodysFormat() {
        assertThatThrownBy(
                        () -> Imported.of("meter,start,end,consumption\na,2024-03-01T00:00Z,2024-03-01T00:30Z,500\n"))
                .hasMessageContaining("mapping");
    }

    @Test
    void datesThatProveTheMonthComesFirstOverruleTheFormat() throws IOException {
        String row = "1,2,Active Import Interval (kW),3/%d/2024 1:00 AM\n";

        assertThat(Imported.of("MPRN,Read Value,Read Type,Read Date and End Time\n" + row.formatted(12)
                                + row.formatted(13) + row.formatted(14))
                        .values())
                .containsExactly("1 import 03-12T00:30 30 1", "1 import 03-13T00:30 30 1", "1 import 03-14T00:30 30 1");
    }

    @Test
    void aDayStampedWithItsOffsetIsAsLongAsTheLocalDay() throws IOException {
        String point = "AT" + "0".repeat(31);

        assertThat(Imported.of("Ende Ablesezeitraum;Messintervall;" + point
                                + " - Verbrauch [kWh]\n2024-10-27T00:00+02:00;D;24\n2024-10-28T00:00+01:00;D;25\n")
                        .values())
                .containsExactly(point + " import 10-25T22:00 1440 24", point + " import 10-26T22:00 1500 25");
    }

    @Test
    void aLoadCurveHasTheSameLengthsNewestFirstAndTakesAStatedStep() throws IOException {
        String top = "Identifiant PRM;Grandeur metier;Unite;Pas en minutes\n1;Consommation;W;%s\nHorodate;Valeur\n";
        String rows = Stream.of("04:00", "03:00", "02:00", "01:30", "01:00", "00:30")
                .map(time -> "2024-03-01T" + time + ":00+01:00;1000\n")
                .collect(joining());

        assertThat(Imported.of(top.formatted("") + rows).report().importKwh()).isEqualTo(Energy.ofKwh("4"));
        assertThat(Imported.of(top.formatted("30") + rows).report().importKwh()).isEqualTo(Energy.ofKwh("3"));
    }

    @Test
    void aSubstituteStandsInForAnEmptyValueAndAStrangeColumnIsMentioned() throws IOException {
        assertThat(Imported.of("Messzeitpunkt;Gemessener Verbrauch (kWh);Ersatzwert;\n01.01.2023 12:15;;0,900;\n")
                        .values())
                .containsExactly("given import 01-01T11:00 15 0.9 estimated");
        assertThat(Imported.of(
                                "start,end,import_kwh,export_kwh,generaton_kwh\n2024-03-01T00:00Z,2024-03-01T00:30Z,1,0,2\n")
                        .report()
                        .warnings())
                .singleElement()
                .asString()
                .contains("'generaton_kwh'");
    }

    @Test
    void aMessageThatWasCutShortIsRefused() {
        assertThatThrownBy(() -> Imported.of("UNB+UNOC:3'UNH+1+MSCONS:D'LOC+172+DE1'PIA+5+1-1?:1.29.0'QTY+220:1"))
                .hasMessageContaining("cut short");
    }

    @Test
    void aFixedIntervalThatTheRowsBelieIsRefused() {
        String daily = IntStream.rangeClosed(10, 25)
                .mapToObj(day -> day + ".01.2024 00:00;9,5\n")
                .collect(joining());

        assertThatThrownBy(() -> Imported.of("Messzeitpunkt;Verbrauch (kWh)\n" + daily))
                .hasMessageContaining("15 minutes apart");
    }

    @Test
    void anIdThatASpreadsheetHasRoundedIsRejected() throws IOException {
        assertThat(Imported.of(
                                "meter,start,end,import_kwh,export_kwh\n5.41449E+17,2024-03-01T10:00Z,2024-03-01T10:30Z,1,0\n")
                        .rejections())
                .singleElement()
                .asString()
                .contains("spreadsheet has rounded");
    }
}
