package org.commonwatt.metering.readings;

import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonwatt.platform.community.Quality;
import org.commonwatt.platform.db.CopyRows;
import org.commonwatt.platform.db.Sql;
import org.jspecify.annotations.Nullable;

/** A row of {@code reading_day}: the run of periods that one revision changed in a {@link ChannelDay}. */
final class Layer {
    private static final int PART_BYTES = 2 * Integer.BYTES + 1 + Long.BYTES;

    private final long start;
    private final long[] milliwattHours;
    private final String letters;
    private final byte @Nullable [] parts;
    private final int changedPeriods;

    private Layer(long start, long[] milliwattHours, String letters, byte @Nullable [] parts, int changedPeriods) {
        this.start = start;
        this.milliwattHours = milliwattHours;
        this.letters = letters;
        this.parts = parts;
        this.changedPeriods = changedPeriods;
    }

    static Layer read(ResultSet row) throws SQLException {
        return new Layer(
                Sql.instant(row, "starts_at").getEpochSecond(),
                Sql.longs(row, "energy_mwh"),
                row.getString("quality"),
                row.getBytes("parts"),
                0);
    }

    /** From the first period that differs to the last; nothing if none does. */
    static Optional<Layer> between(ChannelDay before, ChannelDay after) {
        int first = -1;
        int last = -1;
        int changed = 0;
        for (int period = 0; period < after.size(); period++) {
            if (!before.intervals(period).equals(after.intervals(period))) {
                first = first < 0 ? period : first;
                last = period;
                changed++;
            }
        }
        return changed == 0 ? Optional.empty() : Optional.of(of(after, first, last, changed));
    }

    private static Layer of(ChannelDay day, int first, int last, int changed) {
        long start = day.startOf(first);
        long[] values = new long[last - first + 1];
        StringBuilder letters = new StringBuilder();
        List<Interval> finer = new ArrayList<>();
        for (int period = first; period <= last; period++) {
            values[period - first] = day.milliwattHours(period);
            Quality quality = day.quality(period);
            letters.append(quality.letter());
            if (day.intervals(period).size() > 1 || quality == Quality.PARTIAL) {
                finer.addAll(day.intervals(period));
            }
        }
        while (letters.length() > 1 && letters.charAt(letters.length() - 1) == letters.charAt(letters.length() - 2)) {
            letters.setLength(letters.length() - 1);
        }
        ByteBuffer parts = ByteBuffer.allocate(PART_BYTES * finer.size());
        for (Interval part : finer) {
            parts.putInt((int) (part.start() - start))
                    .putInt((int) part.seconds())
                    .put((byte) part.quality().letter())
                    .putLong(part.milliwattHours());
        }
        return new Layer(start, values, letters.toString(), finer.isEmpty() ? null : parts.array(), changed);
    }

    int changedPeriods() {
        return changedPeriods;
    }

    /** Adds the columns {@code starts_at, energy_mwh, quality, parts}. */
    void writeTo(CopyRows rows) {
        rows.add(Instant.ofEpochSecond(start)).add(milliwattHours).add(letters).addBytes(parts);
    }

    void layOver(ChannelDay day) {
        Map<Integer, List<Interval>> finer = new HashMap<>();
        ByteBuffer stored = ByteBuffer.wrap(parts == null ? new byte[0] : parts);
        while (stored.hasRemaining()) {
            long from = start + stored.getInt();
            long to = from + stored.getInt();
            Quality quality = Quality.of((char) stored.get());
            finer.computeIfAbsent(day.periodAt(from), period -> new ArrayList<>())
                    .add(new Interval(from, to, stored.getLong(), quality));
        }
        int first = day.periodAt(start);
        for (int i = 0; i < milliwattHours.length; i++) {
            int period = first + i;
            Quality quality = Quality.of(letters.charAt(Math.min(i, letters.length() - 1)));
            day.set(
                    period,
                    quality == Quality.MISSING
                            ? List.of()
                            : finer.getOrDefault(
                                    period,
                                    List.of(new Interval(
                                            day.startOf(period),
                                            day.startOf(period + 1),
                                            milliwattHours[i],
                                            quality))));
        }
    }
}
