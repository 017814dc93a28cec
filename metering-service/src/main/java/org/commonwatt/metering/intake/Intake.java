package org.commonwatt.metering.intake;

import static java.util.stream.Collectors.toMap;

import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.kernel.Ids;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.metering.core.formats.Measurement;
import org.commonwatt.metering.core.formats.Reading;
import org.commonwatt.metering.core.formats.ReadingSink;
import org.commonwatt.metering.core.formats.RegisterValue;
import org.commonwatt.metering.core.formats.Sighting;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.platform.uploads.Rejection;
import org.jspecify.annotations.Nullable;

/** The measurements of one upload or batch on their way in: checked, counted, and kept until storage takes them. */
public final class Intake implements Closeable {
    private static final int MAX_METERS = 100_000;
    private static final int MAX_HELD_VALUES = 100_000;
    private static final int MAX_REGISTER_VALUES = 3_000_000;

    /** An origin is a file's number, then a line, then the place among rows that share that line. */
    private static final int FILE_SHIFT = 48;

    private static final int LINE_SHIFT = 16;

    /** Takes one day's deliveries, for some of the meters. */
    public interface DayVisitor {
        void visit(PeriodRange day, SortedMap<Series, Delivery> deliveries);
    }

    /** The ends of earlier uploads of a register, where they leave a gap to this one. */
    public interface EarlierUploads {
        Optional<RegisterLog.Value> before(RegisterLog.Name name, long second);

        Optional<RegisterLog.Value> after(RegisterLog.Name name, long second);
    }

    private static final class Meter {
        private final String id;
        private final Capacity capacity;
        private long firstSecond = Long.MAX_VALUE;

        Meter(String id, Capacity capacity) {
            this.id = id;
            this.capacity = capacity;
        }
    }

    private final Spool spool;
    private final Tally tally = new Tally();
    private final Function<String, Optional<Capacity>> knownMeters;
    private final Map<String, Meter> meters = new HashMap<>();
    private final Set<String> unknownMeters = new TreeSet<>();
    private final List<FileSink> files = new ArrayList<>();
    private final List<HeldValue> held = new ArrayList<>();
    private final Map<RegisterLog.Name, RegisterLog> registers = new LinkedHashMap<>();
    private final Map<RegisterLog.Name, Long> untimedRegisters = new HashMap<>();
    private @Nullable Meter latestMeter;
    private int registerValues;

    /** A meter for which there is no capacity is unknown, and its rows are rejected. */
    public Intake(PeriodCalendar calendar, Function<String, Optional<Capacity>> knownMeters) {
        this.spool = new Spool(calendar);
        this.knownMeters = knownMeters;
    }

    /** Where the next file's reader puts what it finds. */
    public ReadingSink sink(String file) {
        FileSink sink = new FileSink(file, files.size());
        files.add(sink);
        return sink;
    }

    /** Throws a problem that says why, if there is nothing to store. */
    public void requireAnything() {
        if (meters.isEmpty() && !unknownMeters.isEmpty()) {
            throw new ProblemException(
                    ProblemCode.UNKNOWN_METERS,
                    Message.of("metering.unknown-meters").with("meters", Message.some(unknownMeters)));
        }
        if (meters.isEmpty()) {
            throw new ProblemException(
                    ProblemCode.NO_READINGS,
                    tally.firstRejection()
                            .map(first -> Message.of("metering.no-usable-row")
                                    .with("line", first.line())
                                    .with("reason", first.reason()))
                            .or(() -> tally.firstWarning()
                                    .map(warning -> Message.of("metering.no-readings-with-warning")
                                            .with("warning", warning)))
                            .orElse(Message.of("metering.no-readings")));
        }
    }

    public Set<String> meterIds() {
        return Collections.unmodifiableSet(meters.keySet());
    }

    /** The time of each meter's earliest measurement, for those that have a time. */
    public Map<String, Instant> firstReadings() {
        return meters.values().stream()
                .filter(meter -> meter.firstSecond != Long.MAX_VALUE)
                .collect(toMap(meter -> meter.id, meter -> Instant.ofEpochSecond(meter.firstSecond)));
    }

    /** Turns the cumulative registers into readings, and returns them in order. Call it once, before {@link #drain}. */
    public Map<RegisterLog.Name, RegisterLog> resolveRegisters(EarlierUploads earlier) {
        untimedRegisters.forEach(
                (name, value) -> tally.lastRegister(name.series().channel(), value));
        Map<Series, List<RegisterLog>> tariffs = new HashMap<>();
        registers.forEach((name, log) -> {
            log.sort(new RegisterListener(name));
            if (!name.register().equals(Measurement.WHOLE)) {
                tariffs.computeIfAbsent(name.series(), key -> new ArrayList<>()).add(log);
            }
        });
        tariffs.forEach((series, logs) -> {
            if (logs.size() > 1 && !TariffRegisters.align(logs)) {
                warn(Message.of("metering.registers-out-of-step").with("meter", series.meterId()));
            }
        });
        registers.forEach((name, log) -> {
            RegisterListener listener = new RegisterListener(name);
            log.walk(
                    earlier.before(name, log.first().at()),
                    earlier.after(name, log.last().at()),
                    listener);
            tally.lastRegister(name.series().channel(), log.last().milliwattHours());
        });
        return Collections.unmodifiableMap(registers);
    }

    /** Passes everything on, day by day. Call it once. */
    public void drain(DayVisitor visitor, DoubleConsumer progress) throws IOException {
        int done = 0;
        for (Spool.Group group : spool.groups()) {
            SortedMap<Series, DayLanes> lanes = new TreeMap<>();
            long dayStart = group.day().start().getEpochSecond();
            group.read((series, register) -> {
                DayLanes day = lanes.computeIfAbsent(series, key -> new DayLanes());
                Lane fine = day.lane(register, false);
                return (value, origin) ->
                        place(value.isTotal() ? day.lane(register, true) : fine, value, origin, dayStart);
            });
            Tally.Day counted = tally.new Day(group.day());
            SortedMap<Series, Delivery> deliveries = new TreeMap<>();
            lanes.forEach((series, day) -> deliveries.put(series, day.deliver(series, counted)));
            counted.end();
            visitor.visit(group.day(), deliveries);
            progress.accept(++done / (double) spool.groups().size());
        }
    }

    public void warn(Message warning) {
        tally.warn(warning);
    }

    public List<HeldValue> held() {
        return Collections.unmodifiableList(held);
    }

    public IntakeReport report(long changedValues, long estimatedValues, int revision) {
        return tally.report(held.size(), changedValues, estimatedValues, revision);
    }

    private void place(Lane lane, Interval value, long origin, long dayStart) {
        Interval earlier = lane.place(value, fileOf(origin).madeAt);
        if (earlier == null) {
            return;
        }
        if (earlier.start() != value.start() || earlier.end() != value.end()) {
            reject(
                    origin,
                    "it overlaps the earlier row from " + earlier.span().from() + " to "
                            + earlier.span().to());
        } else if (value.start() >= dayStart) {
            tally.duplicate(earlier.milliwattHours() != value.milliwattHours());
        }
    }

    private Meter admit(String id) {
        Meter meter = latestMeter != null && latestMeter.id.equals(id) ? latestMeter : meters.get(id);
        if (meter == null) {
            if (!Ids.isValid(id)) {
                throw new BadValueException(
                        BadValueException.quote(id) + " cannot be a meter's id: " + Ids.objection(id));
            }
            if (meters.size() + unknownMeters.size() >= MAX_METERS) {
                throw new ProblemException(
                        ProblemCode.TOO_LARGE,
                        Message.of("metering.too-many-meters").with("limit", MAX_METERS));
            }
            Capacity capacity = knownMeters.apply(id).orElse(null);
            if (capacity == null) {
                unknownMeters.add(id);
                throw new BadValueException("the community has no meter '" + id + "'");
            }
            meter = new Meter(id, capacity);
            meters.put(id, meter);
        }
        latestMeter = meter;
        return meter;
    }

    private void take(Measurement measurement, long origin) {
        Meter meter = admit(measurement.meterId());
        if (measurement instanceof Reading reading) {
            meter.firstSecond = Math.min(meter.firstSecond, reading.value().start());
            Optional<HeldValue> doubtful = HeldValue.of(reading, meter.capacity);
            if (doubtful.isPresent()) {
                hold(doubtful.get(), origin);
            } else {
                spool.add(reading, origin);
            }
            return;
        }
        Instant at = measurement instanceof RegisterValue value ? value.at() : ((Sighting) measurement).at();
        meter.firstSecond = Math.min(meter.firstSecond, at == null ? Long.MAX_VALUE : at.getEpochSecond());
        tally.sighting(meter.id, at);
        if (measurement instanceof RegisterValue value) {
            log(value, origin);
        } else {
            tally.warn(Message.of("metering.no-electricity").with("meter", meter.id));
        }
    }

    private void log(RegisterValue value, long origin) {
        RegisterLog.Name name = new RegisterLog.Name(new Series(value.meterId(), value.channel()), value.register());
        if (value.at() == null) {
            tally.warn(Message.of("metering.untimed-registers").with("meter", value.meterId()));
            untimedRegisters.put(name, value.milliwattHours());
        } else if (++registerValues > MAX_REGISTER_VALUES) {
            throw new ProblemException(
                    ProblemCode.TOO_LARGE,
                    Message.of("metering.too-many-register-values").with("limit", MAX_REGISTER_VALUES));
        } else {
            registers
                    .computeIfAbsent(name, key -> new RegisterLog(value.rollOver()))
                    .add(new RegisterLog.Value(
                            value.at().getEpochSecond(), value.milliwattHours(), value.device(), origin));
        }
    }

    private void hold(HeldValue value, long origin) {
        if (held.size() == MAX_HELD_VALUES) {
            throw new ProblemException(
                    ProblemCode.TOO_LARGE,
                    Message.of("metering.too-many-held-values")
                            .with("limit", MAX_HELD_VALUES)
                            .with("fault", value.fault()));
        }
        held.add(value);
        reject(origin, value.reason() + ", and is held back for a decision");
    }

    private void reject(long origin, String reason) {
        tally.reject(
                origin, new Rejection(fileOf(origin).name, (origin & ((1L << FILE_SHIFT) - 1)) >>> LINE_SHIFT, reason));
    }

    private FileSink fileOf(long origin) {
        return files.get((int) (origin >>> FILE_SHIFT));
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }

    private final class FileSink implements ReadingSink {
        private final String name;
        private final long number;
        private final List<Measurement> row = new ArrayList<>();
        private long latestLine = -1;
        private long place;
        private long madeAt;

        FileSink(String name, long number) {
            this.name = name;
            this.number = number;
        }

        @Override
        public void row(long line, Consumer<List<Measurement>> reader) {
            place = line == latestLine ? place + 1 : 0;
            latestLine = line;
            long origin = number << FILE_SHIFT | (line & 0xffffffffL) << LINE_SHIFT | (place & 0xffff);
            row.clear();
            try {
                reader.accept(row);
            } catch (BadValueException e) {
                Intake.this.reject(origin, String.valueOf(e.getMessage()));
                return;
            }
            for (Measurement measurement : row) {
                try {
                    take(measurement, origin);
                } catch (BadValueException e) {
                    // In a table with a column for each meter, one that is unknown must not lose its neighbours.
                    Intake.this.reject(origin, String.valueOf(e.getMessage()));
                }
            }
        }

        @Override
        public void blank() {
            tally.blank();
        }

        @Override
        public void roundedOff(Channel channel, double milliwattHours) {
            tally.roundedOff(channel, milliwattHours);
        }

        @Override
        public void warn(Message warning) {
            tally.warn(warning);
        }

        @Override
        public void madeAt(Instant instant) {
            madeAt = instant.getEpochSecond();
        }
    }

    private final class RegisterListener implements RegisterLog.Listener {
        private final RegisterLog.Name name;

        RegisterListener(RegisterLog.Name name) {
            this.name = name;
        }

        @Override
        public void step(RegisterLog.Value from, RegisterLog.Value to, Interval energy) {
            boolean bridge = Math.min(from.origin(), to.origin()) == RegisterLog.EARLIER_UPLOAD;
            long origin = to.origin() == RegisterLog.EARLIER_UPLOAD ? from.origin() : to.origin();
            if (origin != RegisterLog.EARLIER_UPLOAD) {
                take(
                        new Reading(
                                name.series().meterId(),
                                name.series().channel(),
                                (bridge ? DayLanes.BRIDGE : "") + name.register(),
                                energy),
                        origin);
            }
        }

        @Override
        public void misread(RegisterLog.Value value, String reason) {
            reject(value.origin(), reason);
        }

        @Override
        public void repeated(boolean differs) {
            tally.duplicate(differs);
        }

        @Override
        public void restarted(RegisterLog.Value before, RegisterLog.Value after) {
            tally.warn(Message.of("metering.meter-exchanged")
                    .with("meter", name.series().meterId())
                    .with("from", Instant.ofEpochSecond(before.at()))
                    .with("to", Instant.ofEpochSecond(after.at())));
        }
    }
}
