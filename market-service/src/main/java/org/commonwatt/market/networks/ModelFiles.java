package org.commonwatt.market.networks;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import org.commonwatt.market.core.check.NetworkSettings;
import org.commonwatt.powerflow.formats.NetworkFormats;
import org.commonwatt.powerflow.solver.Circuit;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps uploads as they came, and the circuits made from them ready for use. */
@Component
class ModelFiles {
    private record CircuitKey(ModelFile file, @Nullable Double sourcePerUnit, Map<String, Double> taps) {}

    private final JdbcClient jdbc;
    private final Cache<CircuitKey, Circuit> circuits = Caffeine.newBuilder()
            .maximumWeight(4L * Circuit.MAX_ELEMENTS)
            .<CircuitKey, Circuit>weigher(
                    (key, circuit) -> circuit.network().elements().size())
            .expireAfterAccess(Duration.ofHours(2))
            .build();

    ModelFiles(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void store(ModelFile file, byte[] content) {
        jdbc.sql("INSERT INTO network_file (community_id, sha256, content) VALUES (?, ?, ?) ON CONFLICT DO NOTHING")
                .params(file.communityId(), file.sha256(), content)
                .update();
    }

    Circuit circuit(ModelFile file, NetworkSettings settings) {
        return circuits.get(
                new CircuitKey(file, settings.sourceVoltagePu(), settings.taps()),
                key -> new Circuit(read(file).network().operated(key.sourcePerUnit(), key.taps())));
    }

    NetworkFormats.Model read(ModelFile file) {
        byte[] content = jdbc.sql("SELECT content FROM network_file WHERE community_id = ? AND sha256 = ?")
                .params(file.communityId(), file.sha256())
                .query((row, number) -> row.getBytes(1))
                .single();
        try {
            return NetworkFormats.read(new ByteArrayInputStream(content), file.format(), file.entry(), file.decimal());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
