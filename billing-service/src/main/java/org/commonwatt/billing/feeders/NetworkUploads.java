package org.commonwatt.billing.feeders;

import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.prices.NetworkBook;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads the market service's view {@code network_upload}. */
@Component
public class NetworkUploads {

    private final JdbcClient jdbc;

    NetworkUploads(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The file as it was uploaded. It never changes. */
    public byte[] read(Community community, NetworkBook.Version version) {
        return jdbc.sql("SELECT content FROM network_upload WHERE community_id = ? AND sha256 = ?")
                .params(community.id(), version.sha256())
                .query((row, number) -> row.getBytes(1))
                .single();
    }
}
