package org.commonwatt.market.networks;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.commonwatt.market.check.Curtailment;
import org.commonwatt.market.check.NetworkSettings;
import org.commonwatt.platform.db.VersionKey;
import org.jspecify.annotations.Nullable;

@Entity
@jakarta.persistence.Table(name = "network_settings")
class StoredSettings {
    @EmbeddedId
    private VersionKey key;

    private @Nullable Double minVolts;
    private @Nullable Double maxVolts;
    private @Nullable Double sourceVoltagePu;
    private double importPowerFactor;

    @Enumerated(EnumType.STRING)
    private Curtailment curtailment;

    @SuppressWarnings("UnusedVariable") // For the audit trail.
    private Instant recordedAt;

    protected StoredSettings() {}

    StoredSettings(VersionKey key, NetworkSettings settings, Instant recordedAt) {
        this.key = key;
        minVolts = settings.minVolts();
        maxVolts = settings.maxVolts();
        sourceVoltagePu = settings.sourceVoltagePu();
        importPowerFactor = settings.importPowerFactor();
        curtailment = settings.curtailment();
        this.recordedAt = recordedAt;
    }

    int version() {
        return key.version();
    }

    NetworkSettings toSettings() {
        return new NetworkSettings(minVolts, maxVolts, sourceVoltagePu, importPowerFactor, curtailment);
    }
}
