package org.commonwatt.metering.core.formats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeterFormatsTest {

    @Test
    void aNem12DayWithTheWrongNumberOfValuesIsRejected() throws IOException {
        assertThat(Found.in("100,NEM12\n200,NMI1,E1,1,E1,N1,9,kWh,15,\n" + "300,20240301," + "0,".repeat(46)
                                + "1,1,A,,,\n")
                        .rejections())
                .containsExactly(
                        "3: the 300 record has 48 values, but the 200 record in line 2 gives intervals of 15 minutes");
    }

    @Test
    void plainHeadingsWithNoUnitAreNobodysFormat() {
        assertThatThrownBy(() -> Found.in("meter,start,end,consumption\na,2024-03-01T00:00Z,2024-03-01T00:30Z,500\n"))
                .hasMessageContaining("mapping");
    }

    @Test
    void datesThatProveTheMonthComesFirstOverruleTheFormat() throws IOException {
        String row = "1,2,Active Import Interval (kW),3/%d/2024 1:00 AM\n";

        assertThat(Found.in("MPRN,Read Value,Read Type,Read Date and End Time\n" + row.formatted(12) + row.formatted(13)
                                + row.formatted(14))
                        .values())
                .containsExactly("1 import 03-12T00:30 30 1", "1 import 03-13T00:30 30 1", "1 import 03-14T00:30 30 1");
    }

    @Test
    void aDayStampedWithItsOffsetIsAsLongAsTheLocalDay() throws IOException {
        String point = "AT" + "0".repeat(31);

        assertThat(Found.in("Ende Ablesezeitraum;Messintervall;" + point
                                + " - Verbrauch [kWh]\n2024-10-27T00:00+02:00;D;24\n2024-10-28T00:00+01:00;D;25\n")
                        .values())
                .containsExactly(point + " import 10-25T22:00 1440 24", point + " import 10-26T22:00 1500 25");
    }

    @Test
    void aSubstituteStandsInForAnEmptyValueAndAStrangeColumnIsMentioned() throws IOException {
        assertThat(Found.in("Messzeitpunkt;Gemessener Verbrauch (kWh);Ersatzwert;\n01.01.2023 12:15;;0,900;\n")
                        .values())
                .containsExactly("given import 01-01T11:00 15 0.9 estimated");
        assertThat(Found.in(
                                "start,end,import_kwh,export_kwh,generaton_kwh\n2024-03-01T00:00Z,2024-03-01T00:30Z,1,0,2\n")
                        .warnings())
                .singleElement()
                .asString()
                .contains("'generaton_kwh'");
    }

    @Test
    void aMessageThatWasCutShortIsRefused() {
        assertThatThrownBy(() -> Found.in("UNB+UNOC:3'UNH+1+MSCONS:D'LOC+172+DE1'PIA+5+1-1?:1.29.0'QTY+220:1"))
                .hasMessageContaining("cut short");
    }

    @Test
    void aFixedIntervalThatTheRowsBelieIsRefused() {
        String daily = IntStream.rangeClosed(10, 25)
                .mapToObj(day -> day + ".01.2024 00:00;9,5\n")
                .collect(joining());

        assertThatThrownBy(() -> Found.in("Messzeitpunkt;Verbrauch (kWh)\n" + daily))
                .hasMessageContaining("15 minutes apart");
    }
}
