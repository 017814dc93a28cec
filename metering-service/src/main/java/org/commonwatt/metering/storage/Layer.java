package org.commonwatt.metering.storage;

import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.core.series.Track;
import org.commonwatt.platform.db.CopyRows;
import org.commonwatt.platform.db.Sql;
import org.jspecify.annotations.Nullable;

/** A row of {@code reading_day}: the run of periods that one revision changed in one day of a {@link Track}. */
final class Layer {
    private static final int PART_BYTES = 2 * Integer.BYTES + 1 + Long.BYTES;

    private final long start;
    private final long[] milliwattHours;
    private final String letters;
    private final byte @Nullable [] parts;

    private Layer(long start, long[] milliwattHours, String letters, byte @Nullable [] parts) {
        this.start = start;
        this.milliwattHours = milliwattHours;
        this.letters = letters;
        this.parts = parts;
    }

    static Layer read(ResultSet row) throws SQLException {
        return new Layer(
                Sql.instant(row, "starts_at").getEpochSecond(),
                Sql.longs(row, "energy_mwh"),
                row.getString("quality"),
                row.getBytes("parts"));
    }

    /** The track's periods from {@code first} to {@code last}, both included. */
    static Layer of(Track track, int first, int last) {
        long start = track.startOf(first);
        long[] values = new long[last - first + 1];
        StringBuilder letters = new StringBuilder();
        List<Interval> finer = new ArrayList<>();
        for (int period = first; period <= last; period++) {
            values[period - first] = track.milliwattHours(period);
            Grade grade = track.grade(period);
            letters.append(grade.letter());
            if (track.intervals(period).size() > 1 || grade == Grade.PARTIAL) {
                finer.addAll(track.intervals(period));
            }
        }
        while (letters.length() > 1 && letters.charAt(letters.length() - 1) == letters.charAt(letters.length() - 2)) {
            letters.setLength(letters.length() - 1);
        }
        ByteBuffer parts = ByteBuffer.allocate(PART_BYTES * finer.size());
        for (Interval part : finer) {
            parts.putInt((int) (part.start() - start))
                    .putInt((int) part.seconds())
                    .put((byte) part.grade().letter())
                    .putLong(part.milliwattHours());
        }
        return new Layer(start, values, letters.toString(), finer.isEmpty() ? null : parts.array());
    }

    /** Adds the columns {@code starts_at, narrow_mwh, wide_mwh, quality, parts}. */
    void writeTo(CopyRows rows) {
        writePeriodsTo(rows);
        rows.addBytes(parts);
    }

    /** The same without {@code parts}. */
    void writePeriodsTo(CopyRows rows) {
        rows.add(Instant.ofEpochSecond(start));
        if (Arrays.stream(milliwattHours).max().orElse(0) <= Integer.MAX_VALUE) {
            rows.add(milliwattHours).addNull();
        } else {
            rows.addNull().add(milliwattHours);
        }
        rows.add(letters);
    }

    Span spanOn(Track track) {
        return new Span(start, track.startOf(track.periodAt(start) + milliwattHours.length));
    }

    /** The track must hold all of this layer's day. */
    void layOver(Track track) {
        Map<Integer, List<Interval>> finer = new HashMap<>();
        ByteBuffer stored = ByteBuffer.wrap(parts == null ? new byte[0] : parts);
        while (stored.hasRemaining()) {
            long from = start + stored.getInt();
            long to = from + stored.getInt();
            Grade grade = Grade.of((char) stored.get());
            finer.computeIfAbsent(track.periodAt(from), period -> new ArrayList<>())
                    .add(new Interval(from, to, stored.getLong(), grade));
        }
        int first = track.periodAt(start);
        for (int i = 0; i < milliwattHours.length; i++) {
            int period = first + i;
            Grade grade = Grade.of(letters.charAt(Math.min(i, letters.length() - 1)));
            List<Interval> own = finer.isEmpty() ? null : finer.get(period);
            track.set(
                    period,
                    own != null
                            ? own
                            : grade == Grade.MISSING
                                    ? List.of()
                                    : List.of(new Interval(
                                            track.startOf(period),
                                            track.startOf(period + 1),
                                            milliwattHours[i],
                                            grade)));
        }
    }
}
