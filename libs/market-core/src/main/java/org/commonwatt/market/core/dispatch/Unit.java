package org.commonwatt.market.core.dispatch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.commonwatt.assets.Battery;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.assets.Driving;
import org.commonwatt.market.core.assets.Sample;
import org.commonwatt.market.core.assets.Storage;
import org.jspecify.annotations.Nullable;

/** One battery or car of a fleet, and its charge as periods go by. */
public final class Unit {

    private static final Duration STEP = Duration.ofMinutes(15);
    private static final Duration LONGEST_STAY = Duration.ofDays(8);

    final Asset asset;
    final Storage storage;
    final Battery battery;
    final int meter;
    double storedKwh;

    private final @Nullable Sample sample;

    /** {@code meter} is its number in the roster, and {@code sample} the last that it sent. */
    public Unit(Asset asset, int meter, double storedKwh, @Nullable Sample sample) {
        this.asset = asset;
        this.meter = meter;
        this.sample = sample;
        storage = requireNonNull(asset.storage());
        battery = storage.battery();
        this.storedKwh = Math.max(0, Math.min(battery.capacityKwh(), storedKwh));
    }

    /**
     * Its charge at an instant: as it last reported, moved on by the last day's set-points, which are in order of time. They do not reach back to an older
     * sample, but were themselves reckoned from it.
     */
    public static double estimateKwh(
            Battery battery, @Nullable Sample sample, List<SetPoint> earlier, Duration length) {
        if (earlier.isEmpty()) {
            return sample == null ? battery.startingKwh() : sample.storedKwh();
        }
        SetPoint last = earlier.get(earlier.size() - 1);
        if (sample == null || sample.at().isBefore(last.start().plus(length).minus(Duration.ofDays(1)))) {
            return last.storedKwhAtEnd();
        }
        double stored = sample.storedKwh();
        for (SetPoint step : earlier) {
            double remaining =
                    Duration.between(sample.at(), step.start().plus(length)).toSeconds() / (double) length.toSeconds();
            double moved =
                    stored + Math.max(0, Math.min(1, remaining)) * (step.storedKwhAtEnd() - step.storedKwhAtStart());
            stored = Math.max(
                    Math.min(stored, step.mode() == SetPoint.Mode.AWAY ? 0 : battery.leastKwh()),
                    Math.min(Math.max(stored, battery.mostKwh()), moved));
        }
        return stored;
    }

    /** {@code reserveKwh} is what it must be able to deliver in a period, on the AC side. */
    Timetable timetable(PeriodRange range, ZoneId zone, ToDoubleFunction<SettlementPeriod> reserveKwh) {
        int count = range.count();
        Predicate<Instant> home = whereabouts(zone);
        boolean[] there = new boolean[count + 1];
        for (int t = 0; t <= count; t++) {
            there[t] = home.test(range.startOf(t))
                    && home.test(range.startOf(t + 1).minusSeconds(1));
        }
        Timetable timetable = new Timetable(new boolean[count], new double[count], new double[count]);
        Driving driving = storage.driving();
        for (int t = 0; t < count; t++) {
            if (!asset.validity().contains(range.startOf(t))) {
                continue;
            }
            timetable.pluggedIn()[t] = there[t];
            double reserve =
                    Math.max(reserveKwh.applyAsDouble(range.get(t)), reserveKwh.applyAsDouble(range.get(t + 1)));
            timetable.floorKwh()[t] = reserve > 0 && there[t] ? battery.leastKwh() + reserve / battery.efficiency() : 0;
            if (driving != null && there[t] && !there[t + 1]) {
                timetable.floorKwh()[t] = Math.max(timetable.floorKwh()[t], departureKwh(range.startOf(t), zone));
            } else if (driving != null && !there[t] && there[t + 1]) {
                timetable.usedKwh()[t] = driving.tripKwh();
            }
        }
        return timetable;
    }

    /** What a car that is home at an instant is next to leave with: what it has asked for, or else the usual. Nothing for a battery. */
    double departureKwh(Instant time, ZoneId zone) {
        Driving driving = storage.driving();
        if (driving == null) {
            return 0;
        }
        if (sample == null || sample.departureKwh() == null) {
            return driving.departureKwh(battery);
        }
        Instant departure = requireNonNullElse(
                sample.departure(), nextChange(nextChange(sample.at(), true, driving, zone), false, driving, zone));
        return time.isBefore(departure) ? sample.departureKwh() : driving.departureKwh(battery);
    }

    /** What a car has said overrules its usual hours: a departure until its next return, and being plugged in or not until its hours next change. */
    private Predicate<Instant> whereabouts(ZoneId zone) {
        Driving driving = storage.driving();
        if (driving == null) {
            return time -> true;
        }
        Predicate<Instant> usual = time -> !driving.isAway(time, zone);
        if (sample != null && sample.departure() != null && !Boolean.FALSE.equals(sample.pluggedIn())) {
            Instant departure = sample.departure();
            Instant back = nextChange(nextChange(departure, false, driving, zone), true, driving, zone);
            return time -> time.isBefore(departure) || (!time.isBefore(back) && usual.test(time));
        }
        if (sample != null && sample.pluggedIn() != null) {
            boolean pluggedIn = sample.pluggedIn();
            Instant until = nextChange(sample.at(), driving.isAway(sample.at(), zone), driving, zone);
            return time -> time.isBefore(until) ? pluggedIn : usual.test(time);
        }
        return usual;
    }

    /** The first quarter-hour from an instant on at which it is usually no longer away, or no longer at home. */
    private static Instant nextChange(Instant from, boolean away, Driving driving, ZoneId zone) {
        Instant time = Instant.ofEpochSecond(from.getEpochSecond() / STEP.toSeconds() * STEP.toSeconds());
        while (driving.isAway(time, zone) == away && time.isBefore(from.plus(LONGEST_STAY))) {
            time = time.plus(STEP);
        }
        return time;
    }
}
