package org.commonwatt.market.networks;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.db.VersionKey;
import org.jspecify.annotations.Nullable;

@Entity
@jakarta.persistence.Table(name = "network")
class StoredNetwork {
    @EmbeddedId
    private VersionKey key;

    private @Nullable Instant validFrom;
    private @Nullable Instant validTo;
    private String format;
    private @Nullable String entry;
    private String sha256;

    @Enumerated(EnumType.STRING)
    private @Nullable DecimalStyle decimalStyle;

    @SuppressWarnings("UnusedVariable") // For the audit trail.
    private Instant recordedAt;

    protected StoredNetwork() {}

    StoredNetwork(VersionKey key, Validity validity, ModelFile file, Instant recordedAt) {
        this.key = key;
        validFrom = validity.from();
        validTo = validity.to();
        format = file.format();
        entry = file.entry();
        decimalStyle = file.decimal();
        sha256 = file.sha256();
        this.recordedAt = recordedAt;
    }

    NetworkVersion toVersion() {
        return new NetworkVersion(
                key.id(),
                key.version(),
                new Validity(validFrom, validTo),
                new ModelFile(key.communityId(), sha256, format, entry, decimalStyle));
    }
}
