package org.commonwatt.market.tariffs;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.math.BigDecimal;
import java.time.Instant;
import org.commonwatt.kernel.Price;
import org.commonwatt.platform.db.VersionKey;
import org.commonwatt.platform.prices.TariffBook;
import org.jspecify.annotations.Nullable;

@Entity
@jakarta.persistence.Table(name = "tariff")
class StoredTariff {
    @EmbeddedId
    private VersionKey key;

    private @Nullable Instant validFrom;
    private BigDecimal importPrice;
    private BigDecimal exportPrice;

    @SuppressWarnings("UnusedVariable") // For the audit trail.
    private Instant recordedAt;

    protected StoredTariff() {}

    StoredTariff(String communityId, TariffBook.Tariff tariff, Instant recordedAt) {
        key = new VersionKey(communityId, tariff.id(), tariff.version());
        validFrom = tariff.from();
        importPrice = tariff.importPrice().perKwh();
        exportPrice = tariff.exportPrice().perKwh();
        this.recordedAt = recordedAt;
    }

    TariffBook.Tariff toTariff() {
        return new TariffBook.Tariff(
                key.id(), key.version(), validFrom, new Price(importPrice), new Price(exportPrice));
    }
}
