package org.commonwatt.market.dispatch;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.SettlementPeriod;
import org.jspecify.annotations.Nullable;

/** Runs a fleet from period to period: by its plan as far as there is one, and otherwise by the rule. For one thread. */
public final class Dispatcher {

    /** What a unit means to do in a period, and the least and most that the network may ask of it. */
    public record Intent(
            Unit unit,
            SetPoint.Mode mode,
            double kw,
            double minKw,
            double maxKw,
            double leastKw,
            double mostKw,
            double floorKwh) {

        public int meter() {
            return unit.meter;
        }

        public Price wearCost() {
            return unit.storage.wearCost();
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    private record Course(Timetable timetable, double[] requiredKwh, double @Nullable [] plannedKw) {}

    private final List<Unit> units;
    private final DispatchSettings settings;
    private final ZoneId zone;
    private final Map<Unit, Course> courses = new HashMap<>();
    private PeriodRange range = new PeriodRange(Instant.EPOCH, Duration.ofHours(1), 0);
    private @Nullable String fallback;

    public Dispatcher(List<Unit> units, DispatchSettings settings, ZoneId zone) {
        // Cars go first and the community's batteries last, since each answers to what those before it leave.
        this.units = units.stream()
                .sorted(comparing(unit -> unit.storage.driving() != null ? 0 : unit.storage.communityOwned() ? 2 : 1))
                .toList();
        this.settings = settings;
        this.zone = zone;
    }

    public double storedKwh() {
        return units.stream().mapToDouble(unit -> unit.storedKwh).sum();
    }

    /** From the start of the prospect. Returns whether the rule must stand in for a plan. */
    public boolean plan(Prospect prospect) {
        range = prospect.range();
        Set<Integer> reserved = new HashSet<>();
        SortedMap<Integer, List<Unit>> managed = new TreeMap<>();
        for (Unit unit : units) {
            boolean holdsReserve =
                    unit.battery.maxDischargeKw() > 0 && unit.storage.managed() && reserved.add(unit.meter);
            Timetable timetable =
                    unit.timetable(range, zone, period -> holdsReserve ? prospect.reserveKwh(unit.meter, period) : 0);
            courses.put(unit, new Course(timetable, timetable.required(unit.battery, hours()), null));
            if (unit.storage.managed()) {
                managed.computeIfAbsent(unit.meter, meter -> new ArrayList<>()).add(unit);
            }
        }
        fallback = null;
        if (managed.isEmpty() || settings.control() instanceof RuleControl) {
            return false;
        }
        List<Situation.Site> sites = managed.entrySet().stream()
                .map(site -> prospect.site(
                        site.getKey(),
                        site.getValue().stream()
                                .map(unit -> new Situation.Store(
                                        unit.battery,
                                        unit.storedKwh,
                                        course(unit).timetable(),
                                        unit.storage.wearCost().perKwh().doubleValue()))
                                .toList()))
                .toList();
        Control.Plan plan = settings.control()
                .plan(
                        new Situation(hours(), sites, prospect.community(), settings.keepCharge()),
                        Duration.ofMillis(Math.round(1e3 * settings.timeLimitSeconds())));
        if (plan instanceof Control.Plan.Schedule schedule) {
            Iterator<double[]> powers = schedule.kw().iterator();
            managed.values().stream()
                    .flatMap(List::stream)
                    .forEach(unit -> courses.put(
                            unit,
                            new Course(course(unit).timetable(), course(unit).requiredKwh(), powers.next())));
        } else if (plan instanceof Control.Plan.ByRule rule) {
            fallback = rule.reason();
        }
        return fallback != null;
    }

    /** For a period of the last plan, in which each meter would draw so many kW with its stores idle. */
    public List<Intent> intend(SettlementPeriod period, double[] meterKw) {
        int t = range.indexOf(period.start());
        double[] kw = Arrays.stream(meterKw)
                .map(power -> Double.isNaN(power) ? 0 : power)
                .toArray();
        List<Intent> intents = new ArrayList<>();
        List<Unit> following = new ArrayList<>();
        for (Unit unit : units) {
            SetPoint.Mode mode = modeOf(unit, t);
            double[] planned = course(unit).plannedKw();
            if (mode == SetPoint.Mode.BAND) {
                following.add(unit);
            } else {
                double wanted = mode == SetPoint.Mode.SELF_CONSUMPTION
                        ? -kw[unit.meter]
                        : planned != null ? planned[t] : untilReady(unit, t);
                intents.add(intent(
                        unit,
                        t,
                        mode,
                        wanted,
                        mode == SetPoint.Mode.FIXED ? Double.NaN : -unit.battery.maxDischargeKw(),
                        unit.battery.maxKw()));
                kw[unit.meter] += intents.get(intents.size() - 1).kw();
            }
        }
        double signal = Arrays.stream(kw).sum()
                / following.stream()
                        .mapToDouble(unit -> unit.battery.capacityKwh())
                        .sum();
        for (Unit unit : following) {
            double[] planned = course(unit).plannedKw();
            double half = settings.control().band() * unit.battery.maxKw() / 2;
            double minKw = Math.max(
                    -unit.battery.maxDischargeKw(), planned == null ? Double.NEGATIVE_INFINITY : planned[t] - half);
            double maxKw =
                    Math.min(unit.battery.maxKw(), planned == null ? Double.POSITIVE_INFINITY : planned[t] + half);
            intents.add(intent(
                    unit,
                    t,
                    SetPoint.Mode.BAND,
                    SetPoint.follow(signal, minKw, maxKw, unit.battery, unit.storedKwh, hours()),
                    minKw,
                    maxKw));
        }
        return intents;
    }

    /** Carries the intents out, with so many more kW for each meter as the network asked, and moves each charge on. */
    public List<SetPoint> commit(SettlementPeriod period, List<Intent> intents, Map<Integer, Double> askedKw) {
        int t = range.indexOf(period.start());
        Map<Integer, Double> left = new HashMap<>(askedKw);
        List<SetPoint> setPoints = new ArrayList<>();
        // Batteries answer before cars.
        for (Intent intent : intents.stream()
                .sorted(comparing(one -> one.unit().storage.driving() != null))
                .toList()) {
            Unit unit = intent.unit();
            boolean asked =
                    askedKw.containsKey(unit.meter) && unit.storage.managed() && intent.mode() != SetPoint.Mode.AWAY;
            double kw = asked ? possible(unit, intent.kw() + left.getOrDefault(unit.meter, 0.0)) : intent.kw();
            left.merge(unit.meter, intent.kw() - kw, Double::sum);
            double before = unit.storedKwh;
            unit.storedKwh = Math.max(
                    0,
                    unit.battery.storedAfter(before, -kw * hours())
                            - course(unit).timetable().usedKwh()[t]);
            setPoints.add(new SetPoint(
                    unit.asset.id(),
                    period.start(),
                    asked ? SetPoint.Mode.FIXED : intent.mode(),
                    rounded(kw),
                    rounded(asked ? kw : intent.minKw()),
                    rounded(asked ? kw : intent.maxKw()),
                    rounded(kw - intent.kw()),
                    rounded(intent.floorKwh()),
                    rounded(before),
                    rounded(unit.storedKwh),
                    unit.storage.managed() ? fallback : null));
        }
        return setPoints;
    }

    private SetPoint.Mode modeOf(Unit unit, int t) {
        boolean planned = course(unit).plannedKw() != null;
        if (!course(unit).timetable().pluggedIn()[t]) {
            return SetPoint.Mode.AWAY;
        }
        if (unit.storage.driving() != null || (planned && settings.control().band() == 0)) {
            return SetPoint.Mode.FIXED;
        }
        return planned || unit.storage.communityOwned() ? SetPoint.Mode.BAND : SetPoint.Mode.SELF_CONSUMPTION;
    }

    /** A car with no plan charges at once to what it will next leave with. */
    private double untilReady(Unit unit, int t) {
        Timetable timetable = course(unit).timetable();
        double target = IntStream.range(t, range.count())
                .takeWhile(later -> timetable.pluggedIn()[later])
                .mapToDouble(later -> timetable.floorKwh()[later])
                .max()
                .orElse(0);
        return Math.max(0, -unit.battery.outputBetween(unit.storedKwh, target) / hours());
    }

    /** With no {@code minKw}, the band is the power itself. Whatever must be charged now to meet a later floor, is. */
    private Intent intent(Unit unit, int t, SetPoint.Mode mode, double wantedKw, double minKw, double maxKw) {
        double floor = Math.max(unit.battery.leastKwh(), course(unit).requiredKwh()[t]);
        if (mode == SetPoint.Mode.AWAY) {
            return new Intent(unit, mode, 0, 0, 0, 0, 0, floor);
        }
        double least = possible(unit, -unit.battery.outputBetween(unit.storedKwh, floor) / hours());
        least = course(unit).requiredKwh()[t] > unit.battery.leastKwh() ? least : Math.min(0, least);
        double kw = Math.max(least, possible(unit, wantedKw));
        boolean fixed = Double.isNaN(minKw) || least > 0;
        boolean managed = unit.storage.managed();
        return new Intent(
                unit,
                fixed ? SetPoint.Mode.FIXED : mode,
                kw,
                fixed ? kw : minKw,
                fixed ? kw : maxKw,
                managed ? least : kw,
                managed ? possible(unit, unit.battery.maxKw()) : kw,
                floor);
    }

    private double possible(Unit unit, double kw) {
        return -unit.battery.output(unit.storedKwh, -kw * hours(), hours()) / hours();
    }

    private Course course(Unit unit) {
        return requireNonNull(courses.get(unit));
    }

    private double hours() {
        return range.length().toMinutes() / 60.0;
    }

    /** Also makes a negative zero positive. */
    private static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6 + 0.0;
    }
}
