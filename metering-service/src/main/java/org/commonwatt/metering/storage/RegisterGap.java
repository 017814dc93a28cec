package org.commonwatt.metering.storage;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.metering.core.formats.RegisterValue;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.intake.Intake;
import org.commonwatt.metering.intake.RegisterLog;

/** The time between two imports of a series' registers, read as if the later had come straight after the earlier. */
final class RegisterGap implements Intake.EarlierUploads {
    private final Series series;
    private final Span span;
    private final Map<String, RegisterLog.Value> earlier = new HashMap<>();
    private final List<RegisterValue> later = new ArrayList<>();

    RegisterGap(Series series, Span span) {
        this.series = series;
        this.span = span;
    }

    /** What a register showed as the gap began. */
    void addEarlier(String register, long milliwattHours, String device) {
        earlier.put(register, new RegisterLog.Value(span.start(), milliwattHours, device, RegisterLog.EARLIER_UPLOAD));
    }

    /** What it showed as the gap ended, or after that, which tells how fast it usually counts. */
    void addLater(String register, Instant at, long milliwattHours, String device, long rollOver) {
        later.add(
                new RegisterValue(series.meterId(), series.channel(), register, at, milliwattHours, device, rollOver));
    }

    /** Empty where an import would have left a gap, or held the value back. */
    Optional<Interval> total(PeriodCalendar calendar, Capacity capacity) throws IOException {
        List<Interval> steps = new ArrayList<>();
        try (Intake intake = new Intake(calendar, id -> Optional.of(capacity))) {
            intake.sink("").row(0, measurements -> measurements.addAll(later));
            intake.resolveRegisters(this);
            intake.drain(
                    (day, deliveries) -> deliveries
                            .values()
                            .forEach(delivery -> Stream.of(delivery.values(), delivery.totals())
                                    .forEach(steps::addAll)),
                    share -> {});
        }
        return steps.stream()
                .filter(step -> step.span().equals(span))
                .findFirst()
                .map(step -> new Interval(step.start(), step.end(), step.milliwattHours(), Grade.SCALED));
    }

    @Override
    public Optional<RegisterLog.Value> before(RegisterLog.Name name, long second) {
        return Optional.ofNullable(earlier.get(name.register()));
    }

    @Override
    public Optional<RegisterLog.Value> after(RegisterLog.Name name, long second) {
        return Optional.empty();
    }
}
