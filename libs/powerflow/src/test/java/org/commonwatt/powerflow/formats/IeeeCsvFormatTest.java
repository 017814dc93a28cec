package org.commonwatt.powerflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.solver.Circuit;
import org.commonwatt.powerflow.solver.PowerFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IeeeCsvFormatTest {
    private final Map<String, String> files = new TreeMap<>(Map.of(
            "Source.csv", "[Source]\nVoltage=11 kV\npu=1.02\nISC3=1e9 A\n",
            "Transformer.csv",
                    "Name,phases,bus1,bus2,kV_pri,kV_sec,MVA,Conn_pri,Conn_sec,%XHL,% resistance\nT,3,SourceBus,Bar,11,0.4,0.25,Delta,Wye,4.5,1.1\n",
            "LineCodes.csv", "Name,nphases,R1,X1,R0,X0,C1,C0,Units\nal95,3,0.32,0.07,1.28,0.1,0,0,km\n",
            "Lines.csv", "# Cables\nName,Bus1,Bus2,Phases,Length,Units,LineCode\nL1,BAR,end,ABC,250.5,m,AL95\n",
            "Loads.csv", "Name,numPhases,Bus,phases,kV,Model,Connection,kW,PF\nShop,3,End,ABC,0.4,2,wye,32,1\n"));

    private Circuit circuit() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(packed)) {
            for (var file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry("feeder/" + file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        return new Circuit(NetworkFormats.read(new ByteArrayInputStream(packed.toByteArray()), null, null, null)
                .network());
    }

    private void assertSolvesAsThePerPhaseEquivalent() throws IOException {
        var flow = new PowerFlow(circuit());
        assertThat(flow.solve()).isEqualTo(PowerFlow.Outcome.CONVERGED);

        // A 5 ohm load behind the transformer (0.64 ohm base) and the cable.
        double r = 5 + 0.64 * 0.011 + 0.2505 * 0.32;
        double x = 0.64 * 0.045 + 0.2505 * 0.07;
        Complex volts = flow.nodeVolts().get(new Node("end", Conductor.A));
        assertThat(volts.abs()).isCloseTo(1.02 * 400 / Math.sqrt(3) * 5 / Math.hypot(r, x), within(1e-5));
        assertThat(volts.degrees()).isCloseTo(-30 - Math.toDegrees(Math.atan2(x, r)), within(1e-5));
    }

    @Test
    void aBalancedFeederSolvesAsItsPerPhaseEquivalent() throws IOException {
        assertSolvesAsThePerPhaseEquivalent();
    }

    @Test
    void readsTheFilesAsAContinentalSpreadsheetSavesThem() throws IOException {
        files.replaceAll((name, text) ->
                "\ufeff" + text.replace(',', ';').replace('.', ',').replace("\n", ";;\r\n"));

        assertSolvesAsThePerPhaseEquivalent();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Lines.csv|AL95|cu16|line 3: line code 'cu16' is not in LineCodes.csv",
                "Lines.csv|250.5|-3|Length must not be negative",
                "Lines.csv|,m,|,yards,|Units 'yards' is not one of",
                "Lines.csv|Length|Lenght|lacks Length",
                "Lines.csv|BAR|elsewhere|Bus elsewhere is on an island",
                "Loads.csv|End|nowhere|Load Shop is connected to bus nowhere",
                "Loads.csv|,2,wye|,8,wye|Model '8' is not one of 1, 2, 5",
                "Source.csv|pu=1.02|angle=30|line 3: 'angle=30' is not like",
                "Transformer.csv|0.25|0|MVA must be above zero"
            })
    void namesWhatIsWrong(String file, String good, String bad, String message) {
        files.put(file, files.get(file).replace(good, bad));

        assertThatThrownBy(this::circuit).hasMessageContaining(message);
    }

    @Test
    void namesAMissingFileAndOneThatItWouldDrop() {
        files.put("Capacitors.csv", "Name,kvar\nC1,50\n");
        assertThatThrownBy(this::circuit).hasMessageContaining("Capacitors.csv' is not part of this format");

        files.remove("Capacitors.csv");
        files.remove("Source.csv");
        assertThatThrownBy(this::circuit).hasMessageContaining("no Source.csv");
    }
}
