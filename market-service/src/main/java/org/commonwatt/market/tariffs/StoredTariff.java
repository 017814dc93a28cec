package org.commonwatt.market.tariffs;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.prices.Tariff;
import org.commonwatt.platform.db.VersionKey;

@Entity
@jakarta.persistence.Table(name = "tariff")
class StoredTariff {
    @SuppressWarnings("UnusedVariable") // Queries order by it.
    @EmbeddedId
    private VersionKey key;

    private String terms;

    @SuppressWarnings("UnusedVariable") // For the audit trail.
    private Instant recordedAt;

    protected StoredTariff() {}

    StoredTariff(String communityId, Tariff tariff, Instant recordedAt) {
        key = new VersionKey(communityId, tariff.id(), tariff.version());
        terms = Json.LENIENT.writeValueAsString(tariff);
        this.recordedAt = recordedAt;
    }

    Tariff toTariff() {
        return Json.LENIENT.readValue(terms, Tariff.class);
    }
}
