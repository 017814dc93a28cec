package org.commonwatt.market.core.heating;

import static org.commonwatt.market.core.optimisation.Programme.ANY;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.assets.Battery;
import org.commonwatt.market.core.optimisation.Programme;
import org.jspecify.annotations.Nullable;

/** The least cost of keeping the homes warm, hour by hour and with perfect foresight, as one linear programme. */
public final class HeatingProgramme {
    private static final Duration TIME_LIMIT = Duration.ofMinutes(10);

    /** The community in each hour, without its heating. Prices below zero count as zero, and export as no dearer than import, or energy would be wasted for gain. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    public record Hours(
            double[] loadKwh,
            double[] generationKwh,
            double[] importPrices,
            double[] exportPrices,
            double[] outsideCelsius) {}

    /** {@code fuel} is for all homes. {@code in} and {@code out} are those of the battery or the electrolyser. */
    private record Hour(int imported, int exported, int fuel, int in, int out, int discomfort) {}

    private final Programme programme = new Programme();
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
        List<Integer> celsius = Stream.generate(
                        () -> programme.variable(Building.STARTING_CELSIUS, Building.STARTING_CELSIUS, 0))
                .limit(3)
                .toList();
        int stored = battery == null
                ? programme.variable(0, 0, 0)
                : programme.variable(battery.startingKwh(), battery.startingKwh(), 0);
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
        return programme.solveWatched(TIME_LIMIT, waiting).map(this::balance);
    }

    private Hour addHour(int t) {
        double importPrice = Math.max(0, given.importPrices()[t]);
        Hour hour = new Hour(
                programme.variable(0, ANY, importPrice + 1e-6),
                programme.variable(0, ANY, -Math.max(0, Math.min(importPrice, given.exportPrices()[t]))),
                programme.variable(0, ANY, 1e-6 + (carrier instanceof Carrier.Gas gas ? gas.price() : 0)),
                programme.variable(
                        0,
                        battery != null
                                ? battery.maxKw()
                                : carrier instanceof Carrier.Hydrogen hydrogen ? hydrogen.electrolyserKw() : 0,
                        1e-6),
                programme.variable(0, battery == null ? 0 : battery.maxDischargeKw(), 0),
                programme.variable(0, ANY, building.discomfortCost()));
        double net = given.loadKwh()[t] - given.generationKwh()[t];
        programme
                .equalTo(net)
                .add(hour.imported(), 1)
                .add(hour.exported(), -1)
                .add(hour.fuel(), carrier.electricity())
                .add(hour.in(), -1)
                .add(hour.out(), 1);
        return hour;
    }

    private int addStore(Hour hour, int before) {
        if (battery != null) {
            int after = programme.variable(battery.leastKwh(), battery.mostKwh(), 0);
            programme
                    .equalTo(0)
                    .add(after, 1)
                    .add(before, -1)
                    .add(hour.in(), -battery.efficiency())
                    .add(hour.out(), 1 / battery.efficiency());
            return after;
        }
        if (carrier instanceof Carrier.Hydrogen hydrogen) {
            int after = programme.variable(0, hydrogen.storeKwh(), 0);
            programme
                    .equalTo(0)
                    .add(after, 1)
                    .add(before, -1)
                    .add(hour.in(), -hydrogen.electrolysisEfficiency())
                    .add(hour.fuel(), 1 / hydrogen.withdrawalEfficiency());
            return after;
        }
        return before;
    }

    /** Returns the temperatures at the end of the hour. */
    private List<Integer> addWarmth(Hour hour, List<Integer> before, double outside, double inputPerFuel) {
        List<Integer> after = List.of(
                programme.variable(-ANY, ANY, 0),
                programme.variable(-ANY, ANY, 0),
                programme.variable(-ANY, Building.HOTTEST_TANK, 0));
        for (int part = 0; part < 3; part++) {
            List<Double> a = building.a().get(part);
            programme
                    .equalTo(building.g().get(part) * outside)
                    .add(after.get(part), 1)
                    .add(before.get(0), -a.get(0))
                    .add(before.get(1), -a.get(1))
                    .add(before.get(2), -a.get(2))
                    .add(hour.fuel(), -building.b().get(part) * inputPerFuel);
        }
        programme.between(Building.COLDEST_ROOM, ANY).add(after.get(0), 1).add(hour.discomfort(), 1);
        programme.between(-ANY, Building.WARMEST_ROOM).add(after.get(0), 1).add(hour.discomfort(), -1);
        return after;
    }

    private EnergyBalance balance(double[] found) {
        double fuel = total(found, Hour::fuel, t -> 1);
        double in = total(found, Hour::in, t -> 1);
        double imported = total(found, Hour::imported, t -> 1);
        double burnt = carrier instanceof Carrier.HeatPump ? 0 : fuel;
        double losses = burnt * (1 - carrier.heat(building) - carrier.electricity());
        if (battery != null) {
            losses +=
                    in * (1 - battery.efficiency()) + total(found, Hour::out, t -> 1) * (1 / battery.efficiency() - 1);
        } else if (carrier instanceof Carrier.Hydrogen hydrogen) {
            losses += in * (1 - hydrogen.electrolysisEfficiency()) + fuel * (1 / hydrogen.withdrawalEfficiency() - 1);
        }
        Optional<Carrier.Gas> gas = carrier instanceof Carrier.Gas bought ? Optional.of(bought) : Optional.empty();
        return new EnergyBalance(
                Arrays.stream(given.loadKwh()).sum()
                        + (carrier instanceof Carrier.HeatPump ? fuel : fuel * carrier.heat(building)),
                imported + (gas.isPresent() ? fuel : 0),
                total(found, Hour::exported, t -> 1),
                losses,
                imported,
                total(found, Hour::imported, t -> given.importPrices()[t])
                        + fuel * gas.map(Carrier.Gas::price).orElse(0.0),
                total(found, Hour::exported, t -> given.exportPrices()[t]),
                fuel * gas.map(Carrier.Gas::kgPerKwh).orElse(0.0),
                total(found, Hour::discomfort, t -> 1));
    }

    private double total(double[] found, ToIntFunction<Hour> variable, IntToDoubleFunction weight) {
        return IntStream.range(0, hours.size())
                .mapToDouble(t -> weight.applyAsDouble(t) * found[variable.applyAsInt(hours.get(t))])
                .sum();
    }
}
