package org.commonwatt.market.dispatch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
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

    static {
        Loader.loadNativeLibraries();
    }

    /** Two sets of variables of which only one may be above zero: charging and discharging, or importing and exporting. */
    private record EitherOr(int period, List<Integer> one, List<Integer> other) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Columns(int[] charge, int[] discharge) {}

    private final Situation situation;
    private final boolean inMoney;
    private final MPModelProto.Builder model = MPModelProto.newBuilder();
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
        Optional<MPSolutionResponse> relaxed = run(false, deadlineNanos);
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
    private void decideBy(MPSolutionResponse relaxed) {
        ToDoubleFunction<EitherOr> lean = choice -> sum(choice.one(), relaxed) - sum(choice.other(), relaxed);
        Map<Integer, Double> together =
                choices.stream().collect(groupingBy(EitherOr::period, Collectors.summingDouble(lean)));
        for (EitherOr choice : choices) {
            double own = lean.applyAsDouble(choice);
            ((Math.abs(own) < NEGLIGIBLE_KW ? together.getOrDefault(choice.period(), 0.0) : own) < 0
                            ? choice.one()
                            : choice.other())
                    .forEach(variable -> model.getVariableBuilder(variable).setUpperBound(0));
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
            own.charge()[t] = variable(0, there ? battery.maxKw() : 0, cost);
            own.discharge()[t] = variable(0, there ? battery.maxDischargeKw() : 0, cost);
            double used = Math.min(timetable.usedKwh()[t], reachable);
            reachable = Math.min(most, reachable - used + upper(own.charge()[t]) * battery.efficiency() * hours);
            double floor = Math.max(
                    Math.max(least, timetable.floorKwh()[t]),
                    situation.keepCharge() && t == periods - 1 ? store.storedKwh() : 0);
            int stored = variable(Math.min(floor, reachable) - 1e-9, most, 0);
            MPConstraintProto.Builder balance = equation((before < 0 ? store.storedKwh() : 0) - used);
            term(balance, stored, 1);
            term(balance, own.charge()[t], -battery.efficiency() * hours);
            term(balance, own.discharge()[t], hours / battery.efficiency());
            if (before >= 0) {
                term(balance, before, -1);
            }
            model.addConstraint(balance);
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
                            .mapToDouble(store -> upper(store.discharge()[t]))
                            .sum();
            double highest = flow.kw()[t]
                    + all.stream()
                            .mapToDouble(store -> upper(store.charge()[t]))
                            .sum();
            double middle = Math.max(lowest, Math.min(highest, 0));
            if (Arrays.stream(curve.corners(lowest, highest))
                    .allMatch(kw -> kw == highest || curve.slopeAbove(kw) == curve.slopeAbove(lowest))) {
                for (Columns store : all) {
                    addToCost(store.charge()[t], curve.slopeAbove(lowest));
                    addToCost(store.discharge()[t], -curve.slopeAbove(lowest));
                }
                continue;
            }
            MPConstraintProto.Builder balance = equation(middle - flow.kw()[t]);
            for (Columns store : all) {
                term(balance, store.charge()[t], 1);
                term(balance, store.discharge()[t], -1);
            }
            List<Integer> up = steps(curve, middle, highest, 1, balance);
            List<Integer> down = steps(curve, lowest, middle, -1, balance);
            model.addConstraint(balance);
            if (!up.isEmpty()
                    && !down.isEmpty()
                    && curve.slopeAbove(middle) < curve.slopeAbove(Math.nextDown(middle))) {
                choices.add(new EitherOr(t, up, down));
            }
        }
    }

    private List<Integer> steps(
            CostCurve curve, double fromKw, double toKw, int sign, MPConstraintProto.Builder balance) {
        double[] corners = curve.corners(fromKw, toKw);
        List<Integer> steps = new ArrayList<>();
        for (int i = 1; i < corners.length; i++) {
            steps.add(variable(
                    0, corners[i] - corners[i - 1], sign * situation.hours() * curve.slopeAbove(corners[i - 1])));
            term(balance, steps.get(i - 1), -sign);
        }
        return steps;
    }

    private void addBinary(EitherOr choice) {
        int first = variable(0, 1, 0);
        model.getVariableBuilder(first).setIsInteger(true);
        for (boolean isFirst : new boolean[] {true, false}) {
            List<Integer> variables = isFirst ? choice.one() : choice.other();
            double most = variables.stream().mapToDouble(this::upper).sum();
            MPConstraintProto.Builder allowed = MPConstraintProto.newBuilder().setUpperBound(isFirst ? 0 : most);
            variables.forEach(variable -> term(allowed, variable, 1));
            term(allowed, first, isFirst ? -most : most);
            model.addConstraint(allowed);
        }
    }

    /** The dual simplex is the quicker for one home, and the primal for many. */
    private Optional<MPSolutionResponse> run(boolean integer, long deadlineNanos) {
        double seconds = (deadlineNanos - System.nanoTime()) / 1e9;
        if (seconds <= 0) {
            return Optional.empty();
        }
        return Optional.of(MPSolver.solveWithProto(MPModelRequest.newBuilder()
                        .setModel(model)
                        .setSolverType(
                                integer
                                        ? MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING
                                        : MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING)
                        .setSolverSpecificParameters(
                                integer
                                        ? "limits/gap = 0.0005\nlimits/nodes = 200"
                                        : stores.size() < 4 ? "use_preprocessing: false use_dual_simplex: true" : "")
                        .setSolverTimeLimitSeconds(seconds)
                        .build()))
                .filter(found -> found.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL
                        || (integer && found.getStatus() == MPSolverResponseStatus.MPSOLVER_FEASIBLE));
    }

    private double[] powers(Situation.Store store, MPSolutionResponse found) {
        Columns own = requireNonNull(columns.get(store));
        return IntStream.range(0, situation.periods())
                .mapToDouble(t -> found.getVariableValue(own.charge()[t]) - found.getVariableValue(own.discharge()[t]))
                .toArray();
    }

    private int variable(double least, double most, double cost) {
        model.addVariableBuilder().setLowerBound(least).setUpperBound(most).setObjectiveCoefficient(cost);
        return model.getVariableCount() - 1;
    }

    private double upper(int variable) {
        return model.getVariableOrBuilder(variable).getUpperBound();
    }

    private void addToCost(int variable, double price) {
        MPVariableProto.Builder column = model.getVariableBuilder(variable);
        column.setObjectiveCoefficient(column.getObjectiveCoefficient() + situation.hours() * price);
    }

    private static MPConstraintProto.Builder equation(double value) {
        return MPConstraintProto.newBuilder().setLowerBound(value).setUpperBound(value);
    }

    private static void term(MPConstraintProto.Builder row, int variable, double coefficient) {
        row.addVarIndex(variable).addCoefficient(coefficient);
    }

    private static double sum(List<Integer> variables, MPSolutionResponse found) {
        return variables.stream().mapToDouble(found::getVariableValue).sum();
    }
}
