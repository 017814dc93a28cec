package org.commonwatt.market.core.dispatch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commonwatt.assets.Battery;
import org.commonwatt.market.core.optimisation.Programme;

/**
 * The one model of storage: each store's charging, discharging and charge in each period, to which a {@link Control} adds the cost of flows. It always has a
 * solution, since floors are lowered to what can be reached and limits are only dear to break.
 */
final class StorageProgramme {

    /** Among equal plans it picks the one that does least, and does it earliest. */
    private static final double TIE_BREAK = 1e-6;

    private static final double NEGLIGIBLE_KW = 1e-6;

    /** Up to so many either-or choices about money are made exactly. Others are each made the way that the linear optimum leans. */
    private static final int EXACT_CHOICES = 100;

    /** Two sets of variables of which only one may be above zero: charging and discharging, or importing and exporting. */
    private record EitherOr(int period, List<Integer> one, List<Integer> other) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Columns(int[] charge, int[] discharge) {}

    private final Situation situation;
    private final boolean inMoney;
    private final Programme programme = new Programme();
    private final IdentityHashMap<Situation.Store, Columns> columns = new IdentityHashMap<>();
    private final List<Situation.Store> stores;
    private final List<EitherOr> choices = new ArrayList<>();

    /** {@code inMoney} says whether the costs are money, to which wear then adds. */
    StorageProgramme(Situation situation, boolean inMoney) {
        this.situation = situation;
        this.inMoney = inMoney;
        stores = situation.sites().stream()
                .flatMap(site -> site.stores().stream())
                .toList();
        stores.forEach(store -> add(store, inMoney ? store.wearCost() : 0));
    }

    /** With the site's limits. */
    void addCost(Situation.Site site, IntFunction<CostCurve> curve) {
        addCost(site.flow(), site.stores(), curve);
    }

    /** With the community's limits. */
    void addCommunityCost(IntFunction<CostCurve> curve) {
        addCost(situation.community(), stores, curve);
    }

    /** The power of each store in each period, in the order of the sites. Empty if time ran out. */
    Optional<List<double[]>> solve(long deadlineNanos) {
        Optional<double[]> relaxed = run(false, deadlineNanos);
        return relaxed.flatMap(found -> {
                    if (choices.stream()
                            .allMatch(choice ->
                                    Math.min(sum(choice.one(), found), sum(choice.other(), found)) < NEGLIGIBLE_KW)) {
                        return relaxed;
                    }
                    boolean exact = inMoney && choices.size() <= EXACT_CHOICES;
                    if (exact) {
                        choices.forEach(this::addBinary);
                    } else {
                        decideBy(found);
                    }
                    return run(exact, deadlineNanos);
                })
                .map(found -> stores.stream().map(store -> powers(store, found)).toList());
    }

    /** A choice that leans neither way goes as those of its period do together. */
    private void decideBy(double[] relaxed) {
        ToDoubleFunction<EitherOr> lean = choice -> sum(choice.one(), relaxed) - sum(choice.other(), relaxed);
        Map<Integer, Double> together =
                choices.stream().collect(groupingBy(EitherOr::period, Collectors.summingDouble(lean)));
        for (EitherOr choice : choices) {
            double own = lean.applyAsDouble(choice);
            ((Math.abs(own) < NEGLIGIBLE_KW ? together.getOrDefault(choice.period(), 0.0) : own) < 0
                            ? choice.one()
                            : choice.other())
                    .forEach(variable -> programme.setMost(variable, 0));
        }
    }

    private void add(Situation.Store store, double wearCost) {
        Battery battery = store.battery();
        Timetable timetable = store.timetable();
        int periods = situation.periods();
        double hours = situation.hours();
        Columns own = new Columns(new int[periods], new int[periods]);
        columns.put(store, own);
        double reachable = store.storedKwh();
        double least = Math.min(battery.leastKwh(), store.storedKwh());
        double most = Math.max(battery.mostKwh(), store.storedKwh());
        int before = -1;
        for (int t = 0; t < periods; t++) {
            boolean there = timetable.pluggedIn()[t];
            double cost = hours * (wearCost + TIE_BREAK * (1 + t / (double) periods));
            own.charge()[t] = programme.variable(0, there ? battery.maxKw() : 0, cost);
            own.discharge()[t] = programme.variable(0, there ? battery.maxDischargeKw() : 0, cost);
            double used = Math.min(timetable.usedKwh()[t], reachable);
            reachable =
                    Math.min(most, reachable - used + programme.most(own.charge()[t]) * battery.efficiency() * hours);
            double floor = Math.max(
                    Math.max(least, timetable.floorKwh()[t]),
                    situation.keepCharge() && t == periods - 1 ? store.storedKwh() : 0);
            int stored = programme.variable(Math.min(floor, reachable) - 1e-9, most, 0);
            Programme.Sum balance = programme.equalTo((before < 0 ? store.storedKwh() : 0) - used);
            balance.add(stored, 1);
            balance.add(own.charge()[t], -battery.efficiency() * hours);
            balance.add(own.discharge()[t], hours / battery.efficiency());
            if (before >= 0) {
                balance.add(before, -1);
            }
            before = stored;
            if (there && battery.efficiency() < 1 && battery.maxDischargeKw() > 0) {
                choices.add(new EitherOr(t, List.of(own.charge()[t]), List.of(own.discharge()[t])));
            }
        }
    }

    /** The flow is measured in steps outwards from zero, or from as near to zero as the stores can take it. */
    private void addCost(Situation.Flow flow, List<Situation.Store> behind, IntFunction<CostCurve> curves) {
        List<Columns> all =
                behind.stream().map(store -> requireNonNull(columns.get(store))).toList();
        for (int period = 0; period < situation.periods(); period++) {
            int t = period;
            CostCurve curve = curves.apply(t).plus(CostCurve.limits(flow.maxImportKw()[t], flow.maxExportKw()[t]));
            double lowest = flow.kw()[t]
                    - all.stream()
                            .mapToDouble(store -> programme.most(store.discharge()[t]))
                            .sum();
            double highest = flow.kw()[t]
                    + all.stream()
                            .mapToDouble(store -> programme.most(store.charge()[t]))
                            .sum();
            double middle = Math.max(lowest, Math.min(highest, 0));
            if (Arrays.stream(curve.corners(lowest, highest))
                    .allMatch(kw -> kw == highest || curve.slopeAbove(kw) == curve.slopeAbove(lowest))) {
                for (Columns store : all) {
                    programme.addCost(store.charge()[t], situation.hours() * curve.slopeAbove(lowest));
                    programme.addCost(store.discharge()[t], -situation.hours() * curve.slopeAbove(lowest));
                }
                continue;
            }
            Programme.Sum balance = programme.equalTo(middle - flow.kw()[t]);
            for (Columns store : all) {
                balance.add(store.charge()[t], 1);
                balance.add(store.discharge()[t], -1);
            }
            List<Integer> up = steps(curve, middle, highest, 1, balance);
            List<Integer> down = steps(curve, lowest, middle, -1, balance);
            if (!up.isEmpty()
                    && !down.isEmpty()
                    && curve.slopeAbove(middle) < curve.slopeAbove(Math.nextDown(middle))) {
                choices.add(new EitherOr(t, up, down));
            }
        }
    }

    private List<Integer> steps(CostCurve curve, double fromKw, double toKw, int sign, Programme.Sum balance) {
        double[] corners = curve.corners(fromKw, toKw);
        List<Integer> steps = new ArrayList<>();
        for (int i = 1; i < corners.length; i++) {
            steps.add(programme.variable(
                    0, corners[i] - corners[i - 1], sign * situation.hours() * curve.slopeAbove(corners[i - 1])));
            balance.add(steps.get(i - 1), -sign);
        }
        return steps;
    }

    private void addBinary(EitherOr choice) {
        int first = programme.binary();
        for (boolean isFirst : new boolean[] {true, false}) {
            List<Integer> variables = isFirst ? choice.one() : choice.other();
            double most = variables.stream().mapToDouble(programme::most).sum();
            Programme.Sum allowed = programme.between(-Programme.ANY, isFirst ? 0 : most);
            variables.forEach(variable -> allowed.add(variable, 1));
            allowed.add(first, isFirst ? -most : most);
        }
    }

    /** The dual simplex is the quicker for one home, and the primal for many. */
    private Optional<double[]> run(boolean integer, long deadlineNanos) {
        return programme.solve(
                integer
                        ? Programme.Method.BRANCH_AND_BOUND
                        : stores.size() < 4 ? Programme.Method.DUAL_SIMPLEX : Programme.Method.PRIMAL_SIMPLEX,
                Duration.ofNanos(deadlineNanos - System.nanoTime()));
    }

    private double[] powers(Situation.Store store, double[] found) {
        Columns own = requireNonNull(columns.get(store));
        return IntStream.range(0, situation.periods())
                .mapToDouble(t -> found[own.charge()[t]] - found[own.discharge()[t]])
                .toArray();
    }

    private static double sum(List<Integer> variables, double[] found) {
        return variables.stream().mapToDouble(variable -> found[variable]).sum();
    }
}
