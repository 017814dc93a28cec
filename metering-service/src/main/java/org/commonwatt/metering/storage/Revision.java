package org.commonwatt.metering.storage;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.core.series.Track;
import org.commonwatt.platform.db.CopyRows;
import org.jspecify.annotations.Nullable;

/** A revision in the making. It exists once finished, and only if it changed anything. The caller holds the lock on readings. */
final class Revision {
    private final CopyRows rows = new CopyRows(
            "reading_day",
            "community_id, day, meter_id, channel, revision, made_at, starts_at, narrow_mwh, wide_mwh, quality, parts");
    private final DataSource dataSource;
    private final String communityId;
    private final PeriodCalendar calendar;
    private final int number;
    private final Runnable record;
    private long changedValues;

    Revision(DataSource dataSource, Community community, int number, Runnable record) {
        this.dataSource = dataSource;
        this.communityId = community.id();
        this.calendar = community.calendar();
        this.number = number;
        this.record = record;
    }

    /** Stores what differs between two tracks of the same whole days. */
    void write(Series series, Track before, Track after) {
        for (int from = 0; from < after.range().count(); ) {
            LocalDate date = calendar.dayOf(after.range().startOf(from));
            int to = from + calendar.day(date).count();
            write(series, date, before, after, from, to, null);
            from = to;
        }
    }

    /** The same for tracks of just one day. Returns the time from the first change to the last. */
    Optional<Span> write(Series series, LocalDate date, Track before, Track after, @Nullable Instant madeAt) {
        return write(series, date, before, after, 0, after.range().count(), madeAt);
    }

    long changedValues() {
        return changedValues;
    }

    /** Returns the community's latest revision: this one, or the one before if nothing changed. */
    int finish() {
        if (changedValues == 0) {
            return number - 1;
        }
        rows.flush(dataSource);
        record.run();
        return number;
    }

    private Optional<Span> write(
            Series series, LocalDate date, Track before, Track after, int from, int to, @Nullable Instant madeAt) {
        int first = -1;
        int last = -1;
        for (int period = from; period < to; period++) {
            List<Interval> old = before.intervals(period);
            if (old.size() != after.intervals(period).size() || !old.equals(after.intervals(period))) {
                first = first < 0 ? period : first;
                last = period;
                changedValues++;
            }
        }
        if (first < 0) {
            return Optional.empty();
        }
        Layer.of(after, first, last)
                .writeTo(rows.add(communityId)
                        .add(date)
                        .add(series.meterId())
                        .add(series.letter())
                        .add(number)
                        .add(madeAt));
        rows.endRow();
        rows.flushIfFull(dataSource);
        return Optional.of(new Span(after.startOf(first), after.startOf(last + 1)));
    }
}
