package org.commonwatt.metering.intake;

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
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.io.IOUtils;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.Scratch;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.metering.core.formats.Reading;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.core.series.Span;
import org.jspecify.annotations.Nullable;

/**
 * Regroups readings by day and meter, whatever order they came in, in bounded memory. What does not fit waits in a
 * scratch file.
 */
final class Spool implements Closeable {
    private static final int MEMORY_BYTES = 16 << 20;
    private static final int METERS_IN_A_GROUP = 256;
    private static final int MAX_REGISTERS = 4096;
    private static final int ENTRY_BYTES = 1 + 3 * Integer.BYTES + 2 * Long.BYTES;
    private static final List<Channel> CHANNELS = List.of(Channel.values());

    /** Takes the readings of one register in the order in which they were added. */
    interface Visitor {
        void visit(Interval value, long origin);
    }

    private record Extent(long position, int bytes) {}

    private record GroupKey(LocalDate day, int firstMeter) {}

    /** The readings of up to 256 meters that touch one day. */
    final class Group {
        private final PeriodRange day;
        private final Span span;
        private final int firstMeter;
        private final List<Extent> spilled = new ArrayList<>();
        private ByteBuffer waiting = ByteBuffer.allocate(0);

        private Group(PeriodRange day, int firstMeter) {
            this.day = day;
            this.span = Span.of(day.start(), day.end());
            this.firstMeter = firstMeter;
        }

        PeriodRange day() {
            return day;
        }

        /** Asks once for the visitor of each register of each series. */
        void read(BiFunction<Series, String, Visitor> visitorOf) throws IOException {
            Map<Integer, Visitor> visitors = new HashMap<>();
            Function<Integer, Visitor> open = lane -> visitorOf.apply(
                    new Series(meters.name(firstMeter + (lane & 0xff)), CHANNELS.get(lane >> 8 & 0xff)),
                    registers.name(lane >> 16));
            for (Extent extent : spilled) {
                ByteBuffer bytes = ByteBuffer.allocate(extent.bytes());
                IOUtils.readFully(scratch().position(extent.position()), bytes);
                read(bytes.flip(), visitors, open);
            }
            read(waiting.duplicate().flip(), visitors, open);
        }

        private void read(ByteBuffer bytes, Map<Integer, Visitor> visitors, Function<Integer, Visitor> open) {
            while (bytes.hasRemaining()) {
                Visitor visitor = visitors.computeIfAbsent(bytes.getInt(), open);
                Grade grade = Grade.of((char) bytes.get());
                long start = span.start() + bytes.getInt();
                visitor.visit(new Interval(start, start + bytes.getInt(), bytes.getLong(), grade), bytes.getLong());
            }
        }

        private void add(int lane, Interval value, long origin) {
            if (waiting.remaining() < ENTRY_BYTES) {
                memoryBytes += waiting.capacity() + ENTRY_BYTES;
                waiting = ByteBuffer.allocate(2 * waiting.capacity() + ENTRY_BYTES)
                        .put(waiting.flip());
            }
            waiting.putInt(lane)
                    .put((byte) value.grade().letter())
                    .putInt((int) (value.start() - span.start()))
                    .putInt((int) value.seconds())
                    .putLong(value.milliwattHours())
                    .putLong(origin);
        }
    }

    /** Numbers names in the order in which they first come. */
    private static final class Numbering {
        private final Map<String, Integer> numbers = new HashMap<>();
        private final List<String> names = new ArrayList<>();
        private int latest = -1;

        int number(String name) {
            if (latest < 0 || !names.get(latest).equals(name)) {
                latest = numbers.computeIfAbsent(name, key -> {
                    names.add(key);
                    return names.size() - 1;
                });
            }
            return latest;
        }

        String name(int number) {
            return names.get(number);
        }
    }

    private final PeriodCalendar calendar;
    private final Numbering meters = new Numbering();
    private final Numbering registers = new Numbering();
    private final SortedMap<GroupKey, Group> groups =
            new TreeMap<>(comparing(GroupKey::day).thenComparingInt(GroupKey::firstMeter));
    private @Nullable Group latest;
    private @Nullable FileChannel scratch;
    private long memoryBytes;

    Spool(PeriodCalendar calendar) {
        this.calendar = calendar;
    }

    /** A reading that runs past midnight goes to each of its days; a total, to its first. The origin is handed back with it. */
    void add(Reading reading, long origin) {
        int meter = meters.number(reading.meterId());
        int register = registers.number(reading.register());
        if (register >= MAX_REGISTERS) {
            throw new ProblemException(
                    ProblemCode.TOO_LARGE,
                    Message.of("metering.too-many-registers").with("limit", MAX_REGISTERS));
        }
        int firstMeter = meter - meter % METERS_IN_A_GROUP;
        int lane = register << 16 | CHANNELS.indexOf(reading.channel()) << 8 | (meter - firstMeter);
        Interval value = reading.value();
        for (long at = value.start();
                at < (value.isTotal() ? value.start() + 1 : value.end());
                at = latest.span.end()) {
            if (latest == null
                    || latest.firstMeter != firstMeter
                    || at < latest.span.start()
                    || at >= latest.span.end()) {
                latest = groups.computeIfAbsent(
                        new GroupKey(calendar.dayOf(Instant.ofEpochSecond(at)), firstMeter),
                        key -> new Group(calendar.day(key.day()), key.firstMeter()));
            }
            latest.add(lane, value, origin);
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
