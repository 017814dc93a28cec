package org.commonwatt.metering.readings;

import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.commonwatt.files.BadValueException;
import org.commonwatt.kernel.Ids;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.metering.formats.Reading;
import org.commonwatt.metering.formats.ReadingSink;
import org.commonwatt.platform.problems.ProblemException;
import org.commonwatt.platform.web.Names;
import org.jspecify.annotations.Nullable;

/** The readings of one upload or batch on their way in: checked, counted, and held until {@link ReadingStore} takes them. */
public final class Intake implements Closeable {
    public static final int MAX_METERS = 100_000;

    private static final int LINE_BITS = 40;
    private static final Comparator<Interval> BY_START = Comparator.comparingLong(Interval::start);

    /** Takes one day's values of some series. Those of each series are in order and do not overlap. */
    interface DayVisitor {
        void visit(PeriodRange day, SortedMap<Series, List<Interval>> values);
    }

    private final Spool spool;
    private final Tally tally = new Tally();
    private final Predicate<String> isKnownMeter;
    private final Map<String, Instant> firstReadings = new HashMap<>();
    private final Set<String> unknownMeters = new TreeSet<>();
    private final List<String> files = new ArrayList<>();

    public Intake(PeriodCalendar calendar, Predicate<String> isKnownMeter) {
        this.spool = new Spool(calendar);
        this.isKnownMeter = isKnownMeter;
    }

    /** Where the next file's reader puts what it finds. */
    public ReadingSink sink(String file) {
        long fileNumber = files.size();
        files.add(file);
        return new ReadingSink() {
            @Override
            public void row(long line, Supplier<List<Reading>> readings) {
                take(fileNumber << LINE_BITS | line, readings);
            }

            @Override
            public void blank() {
                tally.blank();
            }

            @Override
            public void warn(String warning) {
                tally.warn(warning);
            }
        };
    }

    /** The start of each meter's earliest reading. Throws a problem if there is no reading at all. */
    public Map<String, Instant> firstReadings() {
        if (firstReadings.isEmpty() && !unknownMeters.isEmpty()) {
            throw ProblemException.unprocessable(
                    "unknown-meters",
                    "The community has no meter " + Names.some(unknownMeters)
                            + "; PUT the meters first, or import with unknownMeters=register.");
        }
        if (firstReadings.isEmpty()) {
            throw ProblemException.unprocessable(
                    "no-readings",
                    tally.firstRejection()
                            .map(first -> "No row could be used. The first, line " + first.line() + ": "
                                    + first.reason() + ".")
                            .orElse("There are no readings in it."));
        }
        return Collections.unmodifiableMap(firstReadings);
    }

    /** Passes everything on, day by day. Call it once. */
    void drain(DayVisitor visitor, DoubleConsumer progress) throws IOException {
        int done = 0;
        for (Spool.Group group : spool.groups()) {
            SortedMap<Series, List<Interval>> values = new TreeMap<>();
            Set<Long> rejected = new HashSet<>();
            group.read(series -> {
                List<Interval> ordered = new ArrayList<>(group.day().count());
                values.put(series, ordered);
                return (value, origin) -> {
                    Interval other = place(ordered, value);
                    if (other != null) {
                        clash(group.day(), other, value, origin, rejected);
                    }
                };
            });
            tally.count(group.day(), values);
            visitor.visit(group.day(), values);
            progress.accept(++done / (double) spool.groups().size());
        }
    }

    IntakeReport report(long changedValues, int revision) {
        return tally.report(changedValues, revision);
    }

    private void clash(PeriodRange day, Interval earlier, Interval value, long origin, Set<Long> rejected) {
        if (earlier.start() != value.start() || earlier.end() != value.end()) {
            if (rejected.add(origin)) {
                reject(
                        origin,
                        "it overlaps the earlier row from " + Instant.ofEpochSecond(earlier.start()) + " to "
                                + Instant.ofEpochSecond(earlier.end()));
            }
        } else if (value.start() >= day.start().getEpochSecond()) {
            tally.duplicate(earlier.milliwattHours() != value.milliwattHours());
        }
    }

    private void take(long origin, Supplier<List<Reading>> row) {
        try {
            List<Reading> readings = row.get();
            readings.forEach(this::admit);
            readings.forEach(reading -> spool.add(reading, origin));
        } catch (BadValueException e) {
            reject(origin, String.valueOf(e.getMessage()));
        }
    }

    private void admit(Reading reading) {
        String id = reading.meterId();
        Instant first = firstReadings.get(id);
        if (first == null) {
            if (!Ids.isValid(id)) {
                throw new BadValueException(BadValueException.quote(id) + " cannot be a meter's id: " + Ids.RULE);
            }
            if (firstReadings.size() + unknownMeters.size() >= MAX_METERS) {
                throw ProblemException.tooLarge("An upload may name " + MAX_METERS + " meters; split it.");
            }
            if (!isKnownMeter.test(id)) {
                unknownMeters.add(id);
                throw new BadValueException("the community has no meter '" + id + "'");
            }
        }
        if (first == null || reading.start().isBefore(first)) {
            firstReadings.put(id, reading.start());
        }
    }

    private void reject(long origin, String reason) {
        tally.reject(
                origin,
                new IntakeReport.Rejection(
                        files.get((int) (origin >>> LINE_BITS)), origin & ((1L << LINE_BITS) - 1), reason));
    }

    /**
     * Puts the value in its place and returns what was in the way. A value for the very same interval is replaced; any
     * other overlap keeps the new value out.
     */
    private static @Nullable Interval place(List<Interval> ordered, Interval value) {
        if (ordered.isEmpty() || ordered.get(ordered.size() - 1).end() <= value.start()) {
            ordered.add(value);
            return null;
        }
        int found = Collections.binarySearch(ordered, value, BY_START);
        if (found >= 0) {
            return ordered.get(found).end() == value.end() ? ordered.set(found, value) : ordered.get(found);
        }
        int at = -found - 1;
        for (Interval neighbour : ordered.subList(Math.max(0, at - 1), Math.min(ordered.size(), at + 1))) {
            if (neighbour.overlaps(value)) {
                return neighbour;
            }
        }
        ordered.add(at, value);
        return null;
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
