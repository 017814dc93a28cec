package org.commonwatt.metering.readings;

import static java.util.Comparator.comparing;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.io.IOUtils;
import org.commonwatt.files.Scratch;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.metering.formats.Reading;
import org.commonwatt.platform.community.Channel;
import org.commonwatt.platform.community.Quality;
import org.jspecify.annotations.Nullable;

/**
 * Regroups readings by day and meter, whatever order they came in, in bounded memory. What does not fit waits in a
 * scratch file.
 */
final class Spool implements Closeable {
    private static final int MEMORY_BYTES = 16 << 20;
    private static final int METERS_IN_A_GROUP = 256;
    private static final int ENTRY_BYTES = 3 + 2 * Integer.BYTES + 2 * Long.BYTES;
    private static final List<Channel> CHANNELS = List.of(Channel.values());
    private static final List<Quality> QUALITIES = List.of(Quality.values());

    /** Takes the readings of one series in the order in which they were added. */
    interface Visitor {
        void visit(Interval value, long origin);
    }

    private record Extent(long position, int bytes) {}

    /** The readings of up to 256 meters that touch one day. */
    final class Group {
        private final PeriodRange day;
        private final Instant end;
        private final int firstMeter;
        private final List<Extent> spilled = new ArrayList<>();
        private ByteBuffer waiting = ByteBuffer.allocate(0);

        private Group(PeriodRange day, int firstMeter) {
            this.day = day;
            this.end = day.end();
            this.firstMeter = firstMeter;
        }

        PeriodRange day() {
            return day;
        }

        void read(Function<Series, Visitor> visitorOf) throws IOException {
            Visitor[] visitors = new Visitor[METERS_IN_A_GROUP * CHANNELS.size()];
            for (Extent extent : spilled) {
                ByteBuffer bytes = ByteBuffer.allocate(extent.bytes());
                IOUtils.readFully(scratch().position(extent.position()), bytes);
                read(bytes.flip(), visitors, visitorOf);
            }
            read(waiting.duplicate().flip(), visitors, visitorOf);
        }

        private void read(ByteBuffer bytes, Visitor[] visitors, Function<Series, Visitor> visitorOf) {
            long dayStart = day.start().getEpochSecond();
            while (bytes.hasRemaining()) {
                int meter = Byte.toUnsignedInt(bytes.get());
                int channel = bytes.get();
                int slot = meter * CHANNELS.size() + channel;
                if (visitors[slot] == null) {
                    visitors[slot] =
                            visitorOf.apply(new Series(meterIds.get(firstMeter + meter), CHANNELS.get(channel)));
                }
                Quality quality = QUALITIES.get(bytes.get());
                long start = dayStart + bytes.getInt();
                visitors[slot].visit(
                        new Interval(start, start + bytes.getInt(), bytes.getLong(), quality), bytes.getLong());
            }
        }

        private void add(int meter, Reading reading, long origin) {
            if (waiting.remaining() < ENTRY_BYTES) {
                memoryBytes += waiting.capacity() + ENTRY_BYTES;
                waiting = ByteBuffer.allocate(2 * waiting.capacity() + ENTRY_BYTES)
                        .put(waiting.flip());
            }
            long start = reading.start().getEpochSecond();
            waiting.put((byte) (meter - firstMeter))
                    .put((byte) CHANNELS.indexOf(reading.channel()))
                    .put((byte) QUALITIES.indexOf(reading.quality()))
                    .putInt((int) (start - day.start().getEpochSecond()))
                    .putInt((int) (reading.end().getEpochSecond() - start))
                    .putLong(reading.energy().milliwattHours())
                    .putLong(origin);
        }

        private boolean holds(int meter, Instant instant) {
            long second = instant.getEpochSecond() - day.start().getEpochSecond();
            return meter >= firstMeter
                    && meter < firstMeter + METERS_IN_A_GROUP
                    && second >= 0
                    && second < day.count() * day.length().toSeconds();
        }
    }

    private record GroupKey(LocalDate day, int firstMeter) {}

    private final PeriodCalendar calendar;
    private final Map<String, Integer> meterNumbers = new HashMap<>();
    private final List<String> meterIds = new ArrayList<>();
    private final SortedMap<GroupKey, Group> groups =
            new TreeMap<>(comparing(GroupKey::day).thenComparingInt(GroupKey::firstMeter));
    private @Nullable Group latest;
    private @Nullable FileChannel scratch;
    private int latestMeter = -1;
    private long memoryBytes;

    Spool(PeriodCalendar calendar) {
        this.calendar = calendar;
    }

    /** A reading that runs past midnight goes to each of its days. The origin is handed back with it. */
    void add(Reading reading, long origin) {
        if (latestMeter < 0 || !meterIds.get(latestMeter).equals(reading.meterId())) {
            latestMeter = meterNumbers.computeIfAbsent(reading.meterId(), id -> {
                meterIds.add(id);
                return meterIds.size() - 1;
            });
        }
        int meter = latestMeter;
        for (Instant at = reading.start(); at.isBefore(reading.end()); at = latest.end) {
            if (latest == null || !latest.holds(meter, at)) {
                latest = groups.computeIfAbsent(
                        new GroupKey(calendar.dayOf(at), meter - meter % METERS_IN_A_GROUP),
                        key -> new Group(calendar.day(key.day()), key.firstMeter()));
            }
            latest.add(meter, reading, origin);
        }
        if (memoryBytes > MEMORY_BYTES) {
            spill();
        }
    }

    /** In order of day. */
    Collection<Group> groups() {
        return groups.values();
    }

    private void spill() {
        try {
            for (Group group : groups.values()) {
                ByteBuffer bytes = group.waiting.flip();
                if (bytes.hasRemaining()) {
                    group.spilled.add(new Extent(scratch().position(), bytes.remaining()));
                }
                while (bytes.hasRemaining()) {
                    scratch().write(bytes);
                }
                group.waiting = ByteBuffer.allocate(0);
            }
            memoryBytes = 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private FileChannel scratch() throws IOException {
        if (scratch == null) {
            scratch = Scratch.open();
        }
        return scratch;
    }

    @Override
    public void close() throws IOException {
        if (scratch != null) {
            scratch.close();
        }
    }
}
