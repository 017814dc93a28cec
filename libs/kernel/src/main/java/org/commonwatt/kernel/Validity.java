package org.commonwatt.kernel;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** When something holds: {@code [from, to)}, open-ended where a bound is absent. */
public record Validity(@Nullable Instant from, @Nullable Instant to) {
    public static final Validity ALWAYS = new Validity(null, null);

    public Validity {
        if (from != null && to != null && !from.isBefore(to)) {
            throw new IllegalArgumentException("to (" + to + ") must be after from (" + from + ")");
        }
    }

    /** Of versions listed oldest first, the one that started last by the instant. Among equal starts the newest wins. */
    public static <T> @Nullable T inForce(List<T> versions, Function<T, @Nullable Instant> startOf, Instant instant) {
        T found = null;
        Instant latest = Instant.MIN;
        for (T version : versions) {
            Instant start = requireNonNullElse(startOf.apply(version), Instant.MIN);
            if (!start.isAfter(instant) && !start.isBefore(latest)) {
                found = version;
                latest = start;
            }
        }
        return found;
    }

    public boolean contains(Instant instant) {
        return (from == null || !instant.isBefore(from)) && (to == null || instant.isBefore(to));
    }

    public boolean overlaps(Validity other) {
        return (from == null || other.to == null || from.isBefore(other.to))
                && (to == null || other.from == null || other.from.isBefore(to));
    }

    /** The time that both cover, if there is any. */
    public Optional<Validity> within(Validity other) {
        if (!overlaps(other)) {
            return Optional.empty();
        }
        return Optional.of(new Validity(
                from == null || (other.from != null && other.from.isAfter(from)) ? other.from : from,
                to == null || (other.to != null && other.to.isBefore(to)) ? other.to : to));
    }

    /** What is left of this once the other is taken out: nothing, one piece or two. */
    public List<Validity> without(Validity other) {
        if (!overlaps(other)) {
            return List.of(this);
        }
        List<Validity> pieces = new ArrayList<>();
        if (other.from != null && (from == null || from.isBefore(other.from))) {
            pieces.add(new Validity(from, other.from));
        }
        if (other.to != null && (to == null || to.isAfter(other.to))) {
            pieces.add(new Validity(other.to, to));
        }
        return pieces;
    }
}
