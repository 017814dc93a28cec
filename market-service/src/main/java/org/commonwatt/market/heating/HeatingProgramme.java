package org.commonwatt.market.heating;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.assets.Battery;
import org.jspecify.annotations.Nullable;

/** The least cost of keeping the homes warm, hour by hour and with perfect foresight, as one linear programme. */
public final class HeatingProgramme implements AutoCloseable {
    private static final Duration TIME_LIMIT = Duration.ofMinutes(10);
    private static final double ANY = Double.POSITIVE_INFINITY;

    static {
        Loader.loadNativeLibraries();
    }

    /** The community in each hour, without its heating. Prices below zero count as zero, and export as no dearer than import, or energy would be wasted for gain. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    public record Hours(
            double[] loadKwh,
            double[] generationKwh,
            double[] importPrices,
            double[] exportPrices,
            double[] outsideCelsius) {}

    /** {@code fuel} is for all homes. {@code in} and {@code out} are those of the battery or the electrolyser. */
    private record Hour(
            MPVariable imported,
            MPVariable exported,
            MPVariable fuel,
            MPVariable in,
            MPVariable out,
            MPVariable discomfort) {}

    private final MPSolver solver = MPSolver.createSolver("GLOP");
    private final List<Hour> hours = new ArrayList<>();
    private final Hours given;
    private final Building building;
    private final Carrier carrier;
    private final @Nullable Battery battery;

    public HeatingProgramme(Hours given, int homes, Building building, Carrier carrier) {
        this.given = given;
        this.building = building;
        this.carrier = carrier;
        battery = carrier instanceof Carrier.HeatPump pump ? pump.battery() : null;
        List<MPVariable> celsius = Stream.generate(
                        () -> variable(Building.STARTING_CELSIUS, Building.STARTING_CELSIUS, 0))
                .limit(3)
                .toList();
        MPVariable stored =
                battery == null ? variable(0, 0, 0) : variable(battery.startingKwh(), battery.startingKwh(), 0);
        for (int t = 0; t < given.loadKwh().length; t++) {
            Hour hour = addHour(t);
            hours.add(hour);
            stored = addStore(hour, stored);
            celsius = addWarmth(
                    hour, celsius, given.outsideCelsius()[t], carrier.heat(building) / building.cop() / homes);
        }
    }

    /** Empty if it ran out of time. {@code waiting} is called now and then, and may throw to end it. */
    public Optional<EnergyBalance> solve(Runnable waiting) {
        solver.setTimeLimit(TIME_LIMIT.toMillis());
        FutureTask<MPSolver.ResultStatus> task = new FutureTask<>(solver::solve);
        new Thread(task, "heating-programme").start();
        try {
            while (!task.isDone()) {
                waiting.run();
                LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
            }
            return task.get() == MPSolver.ResultStatus.OPTIMAL ? Optional.of(balance()) : Optional.empty();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        } finally {
            // The native model must outlive the solve.
            while (!task.isDone()) {
                solver.interruptSolve();
                LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
            }
        }
    }

    @Override
    public void close() {
        solver.delete();
    }

    private Hour addHour(int t) {
        double importPrice = Math.max(0, given.importPrices()[t]);
        Hour hour = new Hour(
                variable(0, ANY, importPrice + 1e-6),
                variable(0, ANY, -Math.max(0, Math.min(importPrice, given.exportPrices()[t]))),
                variable(0, ANY, 1e-6 + (carrier instanceof Carrier.Gas gas ? gas.price() : 0)),
                variable(
                        0,
                        battery != null
                                ? battery.maxKw()
                                : carrier instanceof Carrier.Hydrogen hydrogen ? hydrogen.electrolyserKw() : 0,
                        1e-6),
                variable(0, battery == null ? 0 : battery.maxDischargeKw(), 0),
                variable(0, ANY, building.discomfortCost()));
        double net = given.loadKwh()[t] - given.generationKwh()[t];
        require(
                net,
                net,
                List.of(hour.imported(), hour.exported(), hour.fuel(), hour.in(), hour.out()),
                1,
                -1,
                carrier.electricity(),
                -1,
                1);
        return hour;
    }

    private MPVariable addStore(Hour hour, MPVariable before) {
        if (battery != null) {
            MPVariable after = variable(battery.leastKwh(), battery.mostKwh(), 0);
            require(
                    0,
                    0,
                    List.of(after, before, hour.in(), hour.out()),
                    1,
                    -1,
                    -battery.efficiency(),
                    1 / battery.efficiency());
            return after;
        }
        if (carrier instanceof Carrier.Hydrogen hydrogen) {
            MPVariable after = variable(0, hydrogen.storeKwh(), 0);
            require(
                    0,
                    0,
                    List.of(after, before, hour.in(), hour.fuel()),
                    1,
                    -1,
                    -hydrogen.electrolysisEfficiency(),
                    1 / hydrogen.withdrawalEfficiency());
            return after;
        }
        return before;
    }

    /** Returns the temperatures at the end of the hour. */
    private List<MPVariable> addWarmth(Hour hour, List<MPVariable> before, double outside, double inputPerFuel) {
        List<MPVariable> after =
                List.of(variable(-ANY, ANY, 0), variable(-ANY, ANY, 0), variable(-ANY, Building.HOTTEST_TANK, 0));
        for (int part = 0; part < 3; part++) {
            List<Double> a = building.a().get(part);
            double fromOutside = building.g().get(part) * outside;
            require(
                    fromOutside,
                    fromOutside,
                    List.of(after.get(part), before.get(0), before.get(1), before.get(2), hour.fuel()),
                    1,
                    -a.get(0),
                    -a.get(1),
                    -a.get(2),
                    -building.b().get(part) * inputPerFuel);
        }
        require(Building.COLDEST_ROOM, ANY, List.of(after.get(0), hour.discomfort()), 1, 1);
        require(-ANY, Building.WARMEST_ROOM, List.of(after.get(0), hour.discomfort()), 1, -1);
        return after;
    }

    private EnergyBalance balance() {
        double fuel = total(Hour::fuel, t -> 1);
        double in = total(Hour::in, t -> 1);
        double imported = total(Hour::imported, t -> 1);
        double burnt = carrier instanceof Carrier.HeatPump ? 0 : fuel;
        double losses = burnt * (1 - carrier.heat(building) - carrier.electricity());
        if (battery != null) {
            losses += in * (1 - battery.efficiency()) + total(Hour::out, t -> 1) * (1 / battery.efficiency() - 1);
        } else if (carrier instanceof Carrier.Hydrogen hydrogen) {
            losses += in * (1 - hydrogen.electrolysisEfficiency()) + fuel * (1 / hydrogen.withdrawalEfficiency() - 1);
        }
        Optional<Carrier.Gas> gas = carrier instanceof Carrier.Gas bought ? Optional.of(bought) : Optional.empty();
        return new EnergyBalance(
                Arrays.stream(given.loadKwh()).sum()
                        + (carrier instanceof Carrier.HeatPump ? fuel : fuel * carrier.heat(building)),
                imported + (gas.isPresent() ? fuel : 0),
                total(Hour::exported, t -> 1),
                losses,
                imported,
                total(Hour::imported, t -> given.importPrices()[t])
                        + fuel * gas.map(Carrier.Gas::price).orElse(0.0),
                total(Hour::exported, t -> given.exportPrices()[t]),
                fuel * gas.map(Carrier.Gas::kgPerKwh).orElse(0.0),
                total(Hour::discomfort, t -> 1));
    }

    private double total(Function<Hour, MPVariable> variable, IntToDoubleFunction weight) {
        return IntStream.range(0, hours.size())
                .mapToDouble(t ->
                        weight.applyAsDouble(t) * variable.apply(hours.get(t)).solutionValue())
                .sum();
    }

    private MPVariable variable(double least, double most, double cost) {
        MPVariable variable = solver.makeNumVar(least, most, "");
        solver.objective().setCoefficient(variable, cost);
        return variable;
    }

    private void require(double least, double most, List<MPVariable> variables, double... coefficients) {
        MPConstraint constraint = solver.makeConstraint(least, most);
        for (int i = 0; i < coefficients.length; i++) {
            constraint.setCoefficient(variables.get(i), coefficients[i]);
        }
    }
}
