package org.commonwatt.metering.members;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
     * The history once this assignment is made. Where it overlaps one of the same member and connection it is a correction
     * and replaces it. The others keep their time outside it, so a move needs only the newcomer's date.
     */
    List<Assignment> laidOver(List<Assignment> history) {
        Assignment made = during(stoppingAtOthers(history));
        List<Assignment> result = new ArrayList<>(List.of(made));
        for (Assignment earlier : history) {
            if (!earlier.memberId.equals(memberId)
                    || !earlier.connection.equals(connection)
                    || !earlier.validity().overlaps(made.validity())) {
                earlier.validity().without(made.validity()).forEach(rest -> result.add(earlier.during(rest)));
            }
        }
        result.sort(comparing(assignment -> requireNonNullElse(assignment.from, Instant.MIN)));
        return result;
    }

    /** A member who has the meter already does not take another's time just by leaving a date out. */
    private Validity stoppingAtOthers(List<Assignment> history) {
        int own = IntStream.range(0, history.size())
                .filter(i -> history.get(i).memberId.equals(memberId)
                        && history.get(i).validity().overlaps(validity()))
                .max()
                .orElse(-1);
        if (own < 0) {
            return validity();
        }
        boolean othersBefore = history.subList(0, own).stream().anyMatch(other -> !other.memberId.equals(memberId));
        boolean othersAfter =
                history.subList(own + 1, history.size()).stream().anyMatch(other -> !other.memberId.equals(memberId));
        return new Validity(
                from == null && othersBefore ? history.get(own).from : from,
                to == null && othersAfter ? history.get(own).to : to);
    }
}
