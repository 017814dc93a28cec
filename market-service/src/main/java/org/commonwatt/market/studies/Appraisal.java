package org.commonwatt.market.studies;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.commonwatt.assets.CycleLife;
import org.commonwatt.assets.Investment;
import org.jspecify.annotations.Nullable;

/**
 * Values the points of a {@link Sweep}. Plain Java.
 *
 * @param generators for each kW, in the order of the sweep's
 * @param battery for each kWh
 */
record Appraisal(
        List<Investment> generators,
        @Nullable Investment battery,
        double years,
        double costOfCapital,
        double batteryCostFactor,
        double importPriceFactor) {
    Appraisal scaled(double batteryCost, double importPrice) {
        return new Appraisal(generators, battery, years, costOfCapital, batteryCost, importPrice);
    }

    double energyCost(Sweep.Point point) {
        return importPriceFactor * point.importCost() - point.exportIncome();
    }

    /** A battery lasts by the calendar or by its cycles, whichever ends first. */
    double assetCost(Sweep.Point point) {
        double perYear = sum(point, unit -> unit.perYear(costOfCapital));
        if (battery != null) {
            double life = years / CycleLife.depreciation(point.wear(), years, battery.lifeYears());
            perYear += point.batteryKwh()
                    * new Investment(
                                    batteryCostFactor * battery.cost(),
                                    battery.yearlyCost(),
                                    Math.max(0.1, Math.min(battery.lifeYears(), life)))
                            .perYear(costOfCapital);
        }
        return years * perYear;
    }

    double cost(Sweep.Point point) {
        return energyCost(point) + assetCost(point);
    }

    double capital(Sweep.Point point) {
        return sum(point, Investment::cost)
                + (battery == null ? 0 : point.batteryKwh() * batteryCostFactor * battery.cost());
    }

    double runningCost(Sweep.Point point) {
        return years
                * (sum(point, Investment::yearlyCost)
                        + (battery == null ? 0 : point.batteryKwh() * battery.yearlyCost()));
    }

    Sweep.Point joint(List<Sweep.Point> points) {
        return Collections.min(points, Comparator.comparingDouble(this::cost));
    }

    /** The best generators with no battery, and then the best battery for those. */
    Sweep.Point twoStage(List<Sweep.Point> points) {
        List<Double> mix = joint(
                        points.stream().filter(point -> point.batteryKwh() == 0).toList())
                .kw();
        return joint(points.stream().filter(point -> point.kw().equals(mix)).toList());
    }

    private double sum(Sweep.Point point, ToDoubleFunction<Investment> perKw) {
        return IntStream.range(0, generators.size())
                .mapToDouble(kind -> point.kw().get(kind) * perKw.applyAsDouble(generators.get(kind)))
                .sum();
    }
}
