package org.commonwatt.metering.members;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.commonwatt.platform.db.Key;
import org.hibernate.annotations.Fetch;
import org.hibernate.annotations.FetchMode;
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

    @ElementCollection(fetch = FetchType.EAGER)
    @Fetch(FetchMode.SUBSELECT)
    @CollectionTable(
            name = "member_tariff_change",
            joinColumns = {
                @JoinColumn(name = "community_id", referencedColumnName = "communityId"),
                @JoinColumn(name = "member_id", referencedColumnName = "id")
            })
    @OrderColumn(name = "ordinal")
    private List<TariffChange> tariffChanges;

    protected StoredMember() {}

    StoredMember(String communityId, Member member, boolean registered) {
        key = new Key(communityId, member.id());
        name = member.name();
        tariffChanges = new ArrayList<>();
        set(member);
        this.registered = registered;
    }

    void set(Member member) {
        name = member.name();
        validFrom = member.from();
        validTo = member.to();
        tariffId = member.tariffId();
        registered = false;
        if (!member.tariffChanges().equals(List.copyOf(tariffChanges))) {
            tariffChanges.clear();
            tariffChanges.addAll(member.tariffChanges());
        }
    }

    Member toMember() {
        return new Member(key.id(), name, validFrom, validTo, tariffId, List.copyOf(tariffChanges));
    }

    /** What an import registered follows its first reading back in time, until an operator sets its dates. */
    void reachBackTo(Instant firstReading) {
        if (registered && validFrom != null && firstReading.isBefore(validFrom)) {
            validFrom = firstReading;
        }
    }
}
