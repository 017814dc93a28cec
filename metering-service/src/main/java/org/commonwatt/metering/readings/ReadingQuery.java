package org.commonwatt.metering.readings;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Validity;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.storage.Channels;
import org.commonwatt.metering.storage.Revisions;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.springframework.stereotype.Component;

/** Reads one meter's readings in order of time, a few months at once. */
@Component
class ReadingQuery {
    private static final int DAYS_AT_ONCE = 120;

    /** {@code visible} is when the caller may see the meter. */
    record Request(
            Community community, String meterId, Validity window, Resolution resolution, List<Validity> visible) {}

    private final Channels channels;
    private final Revisions revisions;
    private final MeteredEnergy metered;

    ReadingQuery(Channels channels, Revisions revisions, MeteredEnergy metered) {
        this.channels = channels;
        this.revisions = revisions;
        this.metered = metered;
    }

    Set<Channel> channelsOf(Community community, String meterId) {
        return channels.of(community, List.of(meterId)).keySet().stream()
                .map(Series::channel)
                .collect(toSet());
    }

    /** Passes each that has any value, until the visitor returns false. A day or month is cut to the window. */
    void read(Request request, Predicate<MeterReading> visitor) {
        PeriodCalendar calendar = request.community().calendar();
        int revision = revisions.latest(request.community());
        SortedMap<Series, Span> spans = channels.of(request.community(), List.of(request.meterId()));
        Set<Channel> present = spans.keySet().stream().map(Series::channel).collect(toSet());
        Validity window = inWholePeriods(request.window(), calendar);
        List<PeriodRange> pieces = spans.values().stream()
                .reduce(Span::hull)
                .flatMap(span -> window.within(new Validity(span.from(), span.to())))
                .map(time -> calendar.overlapping(requireNonNull(time.from()), requireNonNull(time.to()))
                        .split(calendar.periodsIn(DAYS_AT_ONCE)))
                .orElse(List.of());
        MeterReading.Sum sum = null;
        for (PeriodRange piece : pieces) {
            MeteredSeries series = metered.read(request.community(), request.meterId(), piece, revision);
            for (int period = 0; period < piece.count(); period++) {
                Instant start = piece.startOf(period);
                if (sum != null && !sum.holds(start)) {
                    if (!visitor.test(sum.toReading())) {
                        return;
                    }
                    sum = null;
                }
                if (hasAnything(series, period, present)
                        && request.visible().stream().anyMatch(time -> time.contains(start))) {
                    sum = sum != null
                            ? sum
                            : new MeterReading.Sum(request.resolution()
                                    .around(start, calendar)
                                    .within(window)
                                    .orElseThrow());
                    sum.add(series, period, present);
                }
            }
        }
        if (sum != null) {
            boolean unused = visitor.test(sum.toReading());
        }
    }

    private static boolean hasAnything(MeteredSeries series, int period, Set<Channel> present) {
        return present.stream().anyMatch(channel -> series.hasReading(0, channel, period));
    }

    private static Validity inWholePeriods(Validity window, PeriodCalendar calendar) {
        return new Validity(
                window.from() == null ? null : calendar.periodAt(window.from()).start(),
                window.to() == null
                        ? null
                        : calendar.periodAt(window.to().minusMillis(1)).end());
    }
}
