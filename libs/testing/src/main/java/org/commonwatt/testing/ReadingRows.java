package org.commonwatt.testing;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.platform.db.Sql;
import org.commonwatt.testing.FakeMetering.Reading;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Writes one revision into the tables behind the views {@code metered_energy} and {@code metered_channel}. */
record ReadingRows(JdbcClient jdbc, String communityId, PeriodCalendar calendar, int revision) {

    private record Series(String meterId, Channel channel) {}

    void insert(List<Reading> readings) {
        readings.stream()
                .sorted(comparing(Reading::start))
                .collect(groupingBy(reading -> new Series(reading.meterId(), reading.channel())))
                .forEach((series, own) -> {
                    widen(
                            series,
                            own.get(0).start(),
                            own.get(own.size() - 1).start().plus(calendar.length()));
                    own.stream()
                            .collect(groupingBy(reading -> calendar.dayOf(reading.start())))
                            .forEach((day, ofDay) -> insertDay(series, day, ofDay));
                });
    }

    private void widen(Series series, Instant first, Instant last) {
        jdbc.sql(
                        "INSERT INTO meter (community_id, id, kind, registered) VALUES (?, ?, 'MEMBER', false) ON CONFLICT DO NOTHING")
                .params(communityId, series.meterId())
                .update();
        jdbc.sql("""
                        INSERT INTO meter_channel AS known (community_id, meter_id, channel, first_start, last_end) VALUES (?, ?, ?::"char", ?, ?)
                        ON CONFLICT (community_id, meter_id, channel) DO UPDATE
                        SET first_start = least(known.first_start, excluded.first_start), last_end = greatest(known.last_end, excluded.last_end)""")
                .params(communityId, series.meterId(), letterOf(series), Sql.timestamp(first), Sql.timestamp(last))
                .update();
    }

    /** A row is a run of periods, so one that lies between two readings is stored as missing, whatever it held before. */
    private void insertDay(Series series, LocalDate day, List<Reading> readings) {
        Instant start = readings.get(0).start();
        var range = calendar.overlapping(
                start, readings.get(readings.size() - 1).start().plus(calendar.length()));
        long[] values = new long[range.count()];
        char[] qualities = "-".repeat(range.count()).toCharArray();
        for (Reading reading : readings) {
            values[range.indexOf(reading.start())] = reading.energy().milliwattHours();
            qualities[range.indexOf(reading.start())] = reading.quality().letter();
        }
        jdbc.sql("""
                        INSERT INTO reading_day (community_id, meter_id, channel, day, revision, starts_at, quality, wide_mwh)
                        VALUES (?, ?, ?::"char", ?, ?, ?, ?, ?)""")
                .params(
                        communityId,
                        series.meterId(),
                        letterOf(series),
                        day,
                        revision,
                        Sql.timestamp(start),
                        new String(qualities),
                        values)
                .update();
    }

    private static String letterOf(Series series) {
        return String.valueOf(series.channel().letter());
    }
}
