package org.commonwatt.market.core.dispatch;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.commonwatt.contracts.messages.Wording;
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

    /** A car with no plan charges at once to {@code readyKwh}. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    private record Course(Timetable timetable, double[] requiredKwh, double[] readyKwh, double @Nullable [] plannedKw) {

        Course planned(double[] kw) {
            return new Course(timetable, requiredKwh, readyKwh, kw);
        }
    }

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

    /** In place of a plan, and with no reserve to hold. */
    public void keepToRule(PeriodRange periods) {
        begin(periods, (meter, period) -> 0);
    }

    /** From the start of the prospect. Returns whether the rule must stand in for a plan. */
    public boolean plan(Prospect prospect) {
        begin(prospect.range(), prospect::reserveKwh);
        SortedMap<Integer, List<Unit>> managed = units.stream()
                .filter(unit -> unit.storage.managed())
                .collect(groupingBy(unit -> unit.meter, TreeMap::new, Collectors.toList()));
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
                    .forEach(unit -> courses.put(unit, course(unit).planned(powers.next())));
        } else if (plan instanceof Control.Plan.ByRule rule && rule.reason() != null) {
            // Set-points are stored with the text.
            fallback = Wording.ENGLISH.of(rule.reason());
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
        List<Intent> batteriesFirst = intents.stream()
                .sorted(comparing(intent -> intent.unit().storage.driving() != null))
                .toList();
        Map<Unit, Double> answers = answers(batteriesFirst, askedKw);
        List<SetPoint> setPoints = new ArrayList<>();
        for (Intent intent : batteriesFirst) {
            Unit unit = intent.unit();
            boolean asked = answers.containsKey(unit);
            double kw = answers.getOrDefault(unit, intent.kw());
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

    private void begin(PeriodRange periods, ToDoubleBiFunction<Integer, SettlementPeriod> reserveKwh) {
        range = periods;
        fallback = null;
        // A meter's reserve is held by the first of these that is in service. Cars come last, since they leave.
        Map<Integer, List<Unit>> holders = units.stream()
                .filter(unit -> unit.storage.managed() && unit.battery.maxDischargeKw() > 0)
                .sorted(comparing(unit -> unit.storage.driving() != null))
                .collect(groupingBy(unit -> unit.meter));
        for (Unit unit : units) {
            Timetable timetable = unit.timetable(
                    range,
                    zone,
                    period -> holders.getOrDefault(unit.meter, List.of()).stream()
                            .filter(holder -> holder.asset.validity().contains(period.start()))
                            .findFirst()
                            .filter(unit::equals)
                            .map(holder -> reserveKwh.applyAsDouble(holder.meter, period))
                            .orElse(0.0));
            courses.put(
                    unit,
                    new Course(
                            timetable,
                            timetable.required(unit.battery, hours()),
                            timetable.mostOfStay(unit.departureKwh(range.startOf(range.count() - 1), zone)),
                            null));
        }
    }

    /** The power of each unit that the network's request reaches. Only what they cannot spare, which is a called reserve, takes one below its floor. */
    private Map<Unit, Double> answers(List<Intent> intents, Map<Integer, Double> askedKw) {
        Map<Integer, Double> left = new HashMap<>(askedKw);
        Map<Unit, Double> answers = new HashMap<>();
        for (boolean keepsFloor : new boolean[] {true, false}) {
            for (Intent intent : intents) {
                Unit unit = intent.unit();
                Double more = left.get(unit.meter);
                if (more != null && unit.storage.managed() && intent.mode() != SetPoint.Mode.AWAY) {
                    double wanted = answers.getOrDefault(unit, intent.kw()) + more;
                    double kw = possible(unit, keepsFloor ? Math.max(intent.leastKw(), wanted) : wanted);
                    answers.put(unit, kw);
                    left.put(unit.meter, wanted - kw);
                }
            }
        }
        return answers;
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

    private double untilReady(Unit unit, int t) {
        return Math.max(
                0, -unit.battery.outputBetween(unit.storedKwh, course(unit).readyKwh()[t]) / hours());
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
