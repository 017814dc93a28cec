package org.commonwatt.metering.members;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.commonwatt.platform.db.Key;
import org.jspecify.annotations.Nullable;

@Entity
@jakarta.persistence.Table(name = "member")
class StoredMember {
    @EmbeddedId
    private Key key;

    private String name;
    private @Nullable Instant validFrom;
    private @Nullable Instant validTo;
    private @Nullable String tariffId;
    private boolean registered;

    protected StoredMember() {}

    StoredMember(String communityId, Member member, boolean registered) {
        key = new Key(communityId, member.id());
        name = member.name();
        validFrom = member.from();
        validTo = member.to();
        tariffId = member.tariffId();
        this.registered = registered;
    }

    Member toMember() {
        return new Member(key.id(), name, validFrom, validTo, tariffId);
    }

    /** What an import registered follows its first reading back in time, until an operator sets its dates. */
    void reachBackTo(Instant firstReading) {
        if (registered && validFrom != null && firstReading.isBefore(validFrom)) {
            validFrom = firstReading;
        }
    }
}
