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
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.db.Key;
import org.hibernate.annotations.Fetch;
import org.hibernate.annotations.FetchMode;

@Entity
@jakarta.persistence.Table(name = "meter")
class StoredMeter {
    @EmbeddedId
    private Key key;

    private boolean registered;

    @ElementCollection(fetch = FetchType.EAGER)
    @Fetch(FetchMode.SUBSELECT)
    @CollectionTable(
            name = "meter_assignment",
            joinColumns = {
                @JoinColumn(name = "community_id", referencedColumnName = "communityId"),
                @JoinColumn(name = "meter_id", referencedColumnName = "id")
            })
    @OrderColumn(name = "ordinal")
    private List<Assignment> assignments;

    protected StoredMeter() {}

    StoredMeter(Key key, Assignment first, boolean registered) {
        this.key = key;
        this.registered = registered;
        assignments = new ArrayList<>(List.of(first));
    }

    String id() {
        return key.id();
    }

    List<Assignment> assignments() {
        return List.copyOf(assignments);
    }

    void assign(Assignment assignment) {
        List<Assignment> history = assignment.laidOver(assignments);
        registered = false;
        if (!history.equals(assignments())) {
            assignments.clear();
            assignments.addAll(history);
        }
    }

    /** What an import registered follows its first reading back in time, until an operator sets its dates. */
    void reachBackTo(Instant firstReading) {
        Assignment first = assignments.get(0);
        if (registered && first.from() != null && firstReading.isBefore(first.from())) {
            assignments.set(0, first.during(new Validity(firstReading, first.to())));
        }
    }
}
