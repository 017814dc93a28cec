package org.commonwatt.billing.feeders;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.commonwatt.billing.core.sharing.Feeders;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.prices.NetworkBook;
import org.commonwatt.powerflow.formats.NetworkFormats;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.solver.Circuit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads the market service's view {@code network_upload}. */
@Component
public class Circuits {
    private final JdbcClient jdbc;

    Circuits(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** For one thread. */
    public Feeders feeders(Community community, NetworkBook book) {
        return new ModelledFeeders(book, version -> read(community, version));
    }

    private Circuit read(Community community, NetworkBook.Version version) {
        byte[] content = jdbc.sql("SELECT content FROM network_upload WHERE community_id = ? AND sha256 = ?")
                .params(community.id(), version.sha256())
                .query((row, number) -> row.getBytes(1))
                .single();
        try {
            Network network = NetworkFormats.read(
                            new ByteArrayInputStream(content), version.format(), version.entry(), version.decimal())
                    .network();
            return new Circuit(network.operated(version.sourceVoltagePu(), version.taps()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
