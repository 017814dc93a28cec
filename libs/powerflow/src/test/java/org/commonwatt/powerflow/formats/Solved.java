package org.commonwatt.powerflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.solver.Circuit;
import org.commonwatt.powerflow.solver.Gauge;
import org.commonwatt.powerflow.solver.PowerFlow;

/** A model that was read from an upload and solved. */
final class Solved {

    final NetworkFormats.Model model;
    final Circuit circuit;
    final PowerFlow flow;

    Solved(byte[] upload, String entry, UnaryOperator<Network> change) {
        try {
            model = NetworkFormats.read(new ByteArrayInputStream(upload), null, entry, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        circuit = new Circuit(change.apply(model.network()));
        flow = new PowerFlow(circuit);
        solve();
    }

    static Solved text(String model) {
        return new Solved(model.getBytes(UTF_8), null, network -> network);
    }

    /** Written with single quotes. */
    static Solved json(String model) {
        return text(model.replace('\'', '"'));
    }

    static Solved files(Map<String, String> files, String entry) {
        return new Solved(zip(files), entry, network -> network);
    }

    static byte[] zip(Map<String, String> files) {
        var packed = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(packed)) {
            for (var file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    void solve() {
        assertThat(flow.solve()).isEqualTo(PowerFlow.Outcome.CONVERGED);
    }

    /** By bus in lower case, a dot and the conductor. */
    Map<String, Complex> voltages() {
        return flow.nodeVolts().entrySet().stream()
                .collect(toMap(
                        node -> Network.key(node.getKey().bus()) + "."
                                + node.getKey().conductor(),
                        Map.Entry::getValue));
    }

    Complex volts(String node) {
        return voltages().get(node);
    }

    Gauge gauge(Gauge.Kind kind, String element) {
        return circuit.gauges().stream()
                .filter(gauge -> gauge.kind() == kind && gauge.element().equals(element))
                .findFirst()
                .orElseThrow();
    }
}
