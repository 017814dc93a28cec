package org.commonwatt.market.networks;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.commonwatt.contracts.Json;
import org.commonwatt.market.core.check.NetworkSettings;
import org.commonwatt.platform.db.VersionKey;

@Entity
@jakarta.persistence.Table(name = "network_settings")
class StoredSettings {
    @EmbeddedId
    private VersionKey key;

    private String settings;

    @SuppressWarnings("UnusedVariable") // For the audit trail.
    private Instant recordedAt;

    protected StoredSettings() {}

    StoredSettings(VersionKey key, NetworkSettings settings, Instant recordedAt) {
        this.key = key;
        this.settings = Json.LENIENT.writeValueAsString(settings);
        this.recordedAt = recordedAt;
    }

    int version() {
        return key.version();
    }

    NetworkSettings toSettings() {
        return Json.LENIENT.readValue(settings, NetworkSettings.class);
    }
}
