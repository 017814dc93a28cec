package org.commonwatt.metering.members;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.commonwatt.kernel.Validity;
import org.jspecify.annotations.Nullable;

/** A time in which a meter belongs to one member and sits on one load of the network. */
@Embeddable
record Assignment(
        String memberId,
        String connection,
        @Column(name = "valid_from") @Nullable Instant from,
        @Column(name = "valid_to") @Nullable Instant to) {

    Validity validity() {
        return new Validity(from, to);
    }

    Assignment during(Validity validity) {
        return new Assignment(memberId, connection, validity.from(), validity.to());
    }

    /**
     * The history once this assignment is made. Where it overlaps one of the same member it is a correction and replaces
     * it. Other members keep their time outside it, so a move needs only the newcomer's date.
     */
    List<Assignment> laidOver(List<Assignment> history) {
        List<Assignment> result = new ArrayList<>(List.of(this));
        for (Assignment earlier : history) {
            if (!earlier.memberId.equals(memberId) || !earlier.validity().overlaps(validity())) {
                earlier.validity().without(validity()).forEach(rest -> result.add(earlier.during(rest)));
            }
        }
        result.sort(comparing(assignment -> requireNonNullElse(assignment.from, Instant.MIN)));
        return result;
    }
}
