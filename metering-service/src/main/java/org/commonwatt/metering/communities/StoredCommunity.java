package org.commonwatt.metering.communities;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Currency;
import org.commonwatt.contracts.community.Community;

@Entity
@jakarta.persistence.Table(name = "community")
class StoredCommunity {
    @Id
    private String id;

    private String name;
    private String timeZone;
    private String currency;
    private int periodMinutes;
    private boolean generated;
    private Instant createdAt;

    protected StoredCommunity() {}

    StoredCommunity(Community community) {
        id = community.id();
        name = community.name();
        timeZone = community.timeZone().getId();
        currency = community.currency().getCurrencyCode();
        periodMinutes = community.periodMinutes();
        generated = community.generated();
        createdAt = community.createdAt();
    }

    Community toCommunity() {
        return new Community(
                id, name, ZoneId.of(timeZone), Currency.getInstance(currency), periodMinutes, generated, createdAt);
    }
}
