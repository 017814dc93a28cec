package org.commonwatt.metering.members;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.db.Key;
import org.hibernate.annotations.Fetch;
import org.hibernate.annotations.FetchMode;
import org.jspecify.annotations.Nullable;

@Entity
@jakarta.persistence.Table(name = "meter")
class StoredMeter {
    @EmbeddedId
    private Key key;

    @Enumerated(EnumType.STRING)
    private Meter.Kind kind;

    private @Nullable BigDecimal maxImportKw;
    private @Nullable BigDecimal maxExportKw;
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

    StoredMeter(String communityId, MeterChange first, boolean registered) {
        key = new Key(communityId, first.meterId());
        kind = first.kind();
        assignments = new ArrayList<>();
        change(first);
        this.registered = registered;
    }

    String id() {
        return key.id();
    }

    List<Assignment> assignments() {
        return List.copyOf(assignments);
    }

    Meter toMeter(List<Assignment> shown) {
        return Meter.of(id(), kind, new Capacity(maxImportKw, maxExportKw), shown);
    }

    /** Only a meter that an import registered, and so only guessed at, can lose its member to become a substation's. */
    void change(MeterChange change) {
        if (change.kind() == Meter.Kind.SUBSTATION && !assignments.isEmpty() && !registered) {
            throw new ProblemException(
                    ProblemCode.METER_IN_USE,
                    Message.of("metering.meter-in-use").with("meter", id()));
        }
        kind = change.kind();
        registered = false;
        maxImportKw =
                change.capacity().maxImportKw() != null ? change.capacity().maxImportKw() : maxImportKw;
        maxExportKw =
                change.capacity().maxExportKw() != null ? change.capacity().maxExportKw() : maxExportKw;
        String connection = requireNonNullElse(
                change.connection(),
                assignments.isEmpty()
                        ? id()
                        : assignments.get(assignments.size() - 1).connection());
        List<Assignment> history = change.memberId() == null
                ? List.of()
                : new Assignment(
                                change.memberId(),
                                connection,
                                change.validity().from(),
                                change.validity().to())
                        .laidOver(assignments);
        if (!history.equals(assignments())) {
            assignments.clear();
            assignments.addAll(history);
        }
    }

    /** What an import registered follows its first reading back in time, until an operator sets its dates. */
    void reachBackTo(Instant firstReading) {
        Assignment first = registered ? assignments.get(0) : null;
        if (first != null && first.from() != null && firstReading.isBefore(first.from())) {
            assignments.set(0, first.during(new Validity(firstReading, first.to())));
        }
    }
}
