package org.commonwatt.metering.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.kernel.Energy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The built-in formats, from the file through the intake. */
class FormatIntakeTest {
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

    @Test
    void aDamagedFileGivesARefusalOrRowErrorsAndNeverACrash() {
        new Random(9)
                .longs(6000)
                .parallel()
                .forEach(seed -> assertThatCode(() -> readDamaged(seed))
                        .as("seed %d", seed)
                        .doesNotThrowAnyException());
    }

    private static void readDamaged(long seed) throws IOException {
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
    void aTelegramIsHeldToItsChecksum() throws IOException {
        String telegram = "/T\r\n0-0:1.0.0(240301110000W)\r\n1-0:1.8.0(1.000*kWh)\r\n!4BE1\r\n";

        assertThat(Imported.of(telegram).report().lastImportRegisterKwh()).isEqualTo(Energy.ofKwh("1"));
        assertThat(Imported.of(telegram.replace("\r\n", " \n")).rejections()).isEmpty();
        assertThat(Imported.of(telegram.replace("1.000", "7.000")).rejections())
                .containsExactly("1: the telegram's checksum '4BE1' does not match it");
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
    void anIdThatASpreadsheetHasRoundedIsRejected() throws IOException {
        assertThat(Imported.of(
                                "meter,start,end,import_kwh,export_kwh\n5.41449E+17,2024-03-01T10:00Z,2024-03-01T10:30Z,1,0\n")
                        .rejections())
                .singleElement()
                .asString()
                .contains("spreadsheet has rounded");
    }
}
