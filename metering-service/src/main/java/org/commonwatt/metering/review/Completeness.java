package org.commonwatt.metering.review;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.contracts.community.Quality;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Validity;
import org.commonwatt.metering.members.Holdings;
import org.commonwatt.metering.storage.Channels;
import org.commonwatt.metering.storage.HeldReadings;
import org.commonwatt.metering.storage.Revisions;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.springframework.stereotype.Component;

/** Counts, day by day, the periods that are measured, estimated or missing. */
@Component
class Completeness {

    private static final int LISTED_METERS = 100;

    /** Counts are of settlement periods, over all meters, each by the worse of its import and export. */
    record DayCompleteness(
            LocalDate date,

            @Schema(
                    description =
                            "Those that a member held on the day, and substation meters from their first reading.")
            int meters,

            @Schema(description = "Periods that have ended; the sum of the four counts that follow.")
            int expected,

            int actual,
            int spread,
            int estimated,
            int missing,

            @Schema(description = "Values that wait for a decision.")
            long held,

            @Schema(description = "The first 100 meters with estimates or gaps.")
            List<MeterGaps> incompleteMeters) {}

    record MeterGaps(String meterId, int estimated, int missing) {}

    private final Holdings holdings;
    private final Revisions revisions;
    private final Channels channels;
    private final MeteredEnergy metered;
    private final HeldReadings held;
    private final Clock clock;

    Completeness(
            Holdings holdings,
            Revisions revisions,
            Channels channels,
            MeteredEnergy metered,
            HeldReadings held,
            Clock clock) {
        this.holdings = holdings;
        this.revisions = revisions;
        this.channels = channels;
        this.metered = metered;
        this.held = held;
        this.clock = clock;
    }

    /** At most so many days, from the first to the last that starts before the end. */
    List<DayCompleteness> days(Community community, LocalDate first, Instant end, int limit) {
        PeriodCalendar calendar = community.calendar();
        Roster roster = new Roster(meters(community), revisions.latest(community));
        return Stream.iterate(first, day -> calendar.startOf(day).isBefore(end), day -> day.plusDays(1))
                .limit(limit)
                .map(date -> day(community, roster, date, calendar.day(date)))
                .toList();
    }

    private List<Roster.Meter> meters(Community community) {
        Map<String, Instant> substations = new TreeMap<>();
        channels.of(community, holdings.substationMeters(community))
                .forEach((series, span) -> substations.merge(
                        series.meterId(), span.from(), (one, other) -> one.isBefore(other) ? one : other));
        return Stream.concat(
                        holdings.all(community).stream(),
                        substations.entrySet().stream()
                                .map(meter -> new Roster.Meter(
                                        meter.getKey(),
                                        Capacity.UNKNOWN,
                                        List.of(new Roster.Holding("", "", "", new Validity(meter.getValue(), null))))))
                .toList();
    }

    private DayCompleteness day(Community community, Roster roster, LocalDate date, PeriodRange day) {
        MeteredSeries series = metered.read(community, roster, day);
        int ended = Math.min(day.count(), day.indexOf(clock.instant()));
        Map<Quality, Integer> counts = new EnumMap<>(Quality.class);
        List<MeterGaps> incomplete = new ArrayList<>();
        int meters = 0;
        for (int number = 0; number < roster.meters().size(); number++) {
            Roster.Meter meter = roster.meters().get(number);
            Map<Quality, Integer> own = new EnumMap<>(Quality.class);
            for (int period = 0; period < ended; period++) {
                if (meter.holdingAt(day.startOf(period)) != null) {
                    Quality quality = series.quality(number, period);
                    own.merge(quality.isComplete() ? quality : Quality.MISSING, 1, Integer::sum);
                }
            }
            meters += own.isEmpty() ? 0 : 1;
            own.forEach((quality, count) -> counts.merge(quality, count, Integer::sum));
            if ((own.containsKey(Quality.ESTIMATED) || own.containsKey(Quality.MISSING))
                    && incomplete.size() < LISTED_METERS) {
                incomplete.add(new MeterGaps(
                        meter.id(), own.getOrDefault(Quality.ESTIMATED, 0), own.getOrDefault(Quality.MISSING, 0)));
            }
        }
        return new DayCompleteness(
                date,
                meters,
                counts.values().stream().mapToInt(count -> count).sum(),
                counts.getOrDefault(Quality.ACTUAL, 0),
                counts.getOrDefault(Quality.SPREAD, 0),
                counts.getOrDefault(Quality.ESTIMATED, 0),
                counts.getOrDefault(Quality.MISSING, 0),
                held.pendingByDay(community, day).getOrDefault(date, 0L),
                incomplete);
    }
}
