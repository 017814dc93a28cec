package org.commonwatt.contracts.community;

import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Validity;
import org.jspecify.annotations.Nullable;

/**
 * Who holds each of a community's meters, and when.
 *
 * @param meters in order of id, which is also the order that breaks ties
 * @param readingsRevision the latest revision of the community's readings; reading at it gives the same values for ever
 */
public record Roster(List<Meter> meters, int readingsRevision) {

    /** A meter, and its holdings in order of time. */
    public record Meter(String id, Capacity capacity, List<Holding> holdings) {
        /** Where it is on the network, whether or not a member holds it then. */
        public Optional<String> connectionAt(Instant instant) {
            return holdings.stream()
                    .reduce((earlier, later) ->
                            new Validity(later.validity().from(), null).contains(instant) ? later : earlier)
                    .map(Holding::connection);
        }
        /** A period belongs to whoever holds the meter at its start. */
        public @Nullable Holding holdingAt(Instant instant) {
            for (Holding holding : holdings) {
                if (holding.validity().contains(instant)) {
                    return holding;
                }
            }
            return null;
        }
    }

    /** A time in which the meter was assigned to the member and the member was in the community. */
    public record Holding(String memberId, String tariffId, String connection, Validity validity) {}

    /** With every holder on one tariff, or as it is for null. */
    public Roster onTariff(@Nullable String tariffId) {
        return tariffId == null
                ? this
                : new Roster(
                        meters.stream()
                                .map(meter -> new Meter(
                                        meter.id(),
                                        meter.capacity(),
                                        meter.holdings().stream()
                                                .map(holding -> new Holding(
                                                        holding.memberId(),
                                                        tariffId,
                                                        holding.connection(),
                                                        holding.validity()))
                                                .toList()))
                                .toList(),
                        readingsRevision);
    }

    /** Only the holdings within the range, cut to it. Meters with none stay, since their energy would have no owner. */
    public Roster within(PeriodRange range) {
        Validity time = new Validity(range.start(), range.end());
        return new Roster(
                meters.stream()
                        .map(meter -> new Meter(
                                meter.id(),
                                meter.capacity(),
                                meter.holdings().stream()
                                        .flatMap(holding -> holding.validity().within(time).stream()
                                                .map(part -> new Holding(
                                                        holding.memberId(),
                                                        holding.tariffId(),
                                                        holding.connection(),
                                                        part)))
                                        .toList()))
                        .toList(),
                readingsRevision);
    }

    /** Each meter's place in {@link #meters}, by id. */
    public Map<String, Integer> meterNumbers() {
        return IntStream.range(0, meters.size())
                .boxed()
                .collect(toMap(number -> meters.get(number).id(), number -> number));
    }
}
