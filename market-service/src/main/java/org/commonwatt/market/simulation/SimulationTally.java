package org.commonwatt.market.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Rates;
import org.commonwatt.market.assets.Asset;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.clearing.DispatchedSession;
import org.commonwatt.market.clearing.NetworkReport;
import org.commonwatt.market.dispatch.SetPoint;
import org.commonwatt.market.results.Regime;
import org.commonwatt.platform.community.Roster;
import org.commonwatt.platform.prices.TariffBook;
import org.commonwatt.platform.problems.ProblemException;

/** Adds up a simulation as it goes. */
final class SimulationTally {

    /** The community as one connection, after curtailment. */
    record Simulation(
            Instant from,
            Instant to,
            SimulationJob.Foresight forecasts,
            double importKwh,
            double exportKwh,

            @Schema(
                    description =
                            "At the members' prices, with all surplus and need that coincide shared. Standing charges, the stores' price and their wear are not in it.")
            double cost,

            double wearCost,
            double curtailedKwh,
            int constrainedPeriods,
            int unremediedPeriods,
            double peakImportKw,
            double peakExportKw,
            double chargedKwh,
            double dischargedKwh,
            double storedKwhAtStart,
            double storedKwhAtEnd,

            @Schema(description = "Plans for which the rule had to stand in.")
            int fallbacks,

            @Schema(description = "Periods of members' meters that had no reading, and count as zero.")
            long missingReadings) {}

    private final SimulationJob.Input input;
    private final Roster roster;
    private final TariffBook tariffs;
    private final double storedAtStart;
    private final Map<String, Asset> stores;
    private final Map<String, Integer> numbers;
    private final DoubleSummaryStatistics imports = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics exports = new DoubleSummaryStatistics();
    private double cost;
    private double wear;
    private double curtailed;
    private double charged;
    private double discharged;
    private int constrained;
    private int unremedied;
    private int fallbacks;
    private long missing;
    private boolean anyReading;

    SimulationTally(SimulationJob.Input input, Roster roster, TariffBook tariffs, double storedAtStart) {
        this.input = input;
        this.roster = roster;
        this.tariffs = tariffs;
        this.storedAtStart = storedAtStart;
        stores = input.stores().stream().collect(toMap(Asset::id, asset -> asset));
        numbers = roster.meterNumbers();
    }

    void planned(boolean fellBack) {
        fallbacks += fellBack ? 1 : 0;
    }

    void add(double[] netKwh, DispatchedSession.Step step) {
        double hours = hours();
        double[] kwh = Arrays.stream(netKwh)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        for (SetPoint point : step.setPoints()) {
            Asset asset = requireNonNull(stores.get(point.assetId()));
            kwh[requireNonNull(numbers.get(asset.meterId()))] += point.kw() * hours;
            charged += Math.max(0, point.kw()) * hours;
            discharged -= Math.min(0, point.kw()) * hours;
            wear += Math.abs(point.kw())
                    * hours
                    * Assets.storageOf(asset).wearCost().perKwh().doubleValue();
        }
        Set<Regime> regimes = EnumSet.noneOf(Regime.class);
        for (NetworkReport report : step.cleared().networks()) {
            regimes.add(Regime.of(report.verdict()));
            report.actions().stream()
                    .filter(action -> !action.kind().isCall())
                    .forEach(cap -> kwh[requireNonNull(numbers.get(cap.meterId()))] += cap.changeMwh() / 1e6);
        }
        curtailed += step.cleared().curtailed().milliwattHours() / 1e6;
        constrained += regimes.contains(Regime.YELLOW) || regimes.contains(Regime.ORANGE) ? 1 : 0;
        unremedied += regimes.contains(Regime.ORANGE) ? 1 : 0;
        addCost(step.cleared().period().start(), netKwh, kwh);
    }

    Simulation result(double storedAtEnd) {
        PeriodRange range = input.range();
        if (!anyReading) {
            throw ProblemException.unprocessable(
                    "readings-missing",
                    "No member has a reading from " + range.start() + " to " + range.end() + "; import them first.");
        }
        return new Simulation(
                range.start(),
                range.end(),
                input.forecasts(),
                imports.getSum(),
                exports.getSum(),
                cost,
                wear,
                curtailed,
                constrained,
                unremedied,
                imports.getMax() / hours(),
                exports.getMax() / hours(),
                charged,
                discharged,
                storedAtStart,
                storedAtEnd,
                fallbacks,
                missing);
    }

    private void addCost(Instant start, double[] readings, double[] kwh) {
        Map<String, double[]> byTariff = new TreeMap<>();
        for (int meter = 0; meter < kwh.length; meter++) {
            Roster.Holding holding = roster.meters().get(meter).holdingAt(start);
            if (holding != null) {
                missing += Double.isNaN(readings[meter]) ? 1 : 0;
                anyReading |= !Double.isNaN(readings[meter]);
                byTariff.computeIfAbsent(holding.tariffId(), id -> {
                            if (tariffs.rates(id, start) == null) {
                                throw tariffs.missing(holding, start);
                            }
                            return new double[2];
                        })[kwh[meter] > 0 ? 0 : 1] +=
                        Math.abs(kwh[meter]);
            }
        }
        double need = byTariff.values().stream().mapToDouble(sides -> sides[0]).sum();
        double surplus =
                byTariff.values().stream().mapToDouble(sides -> sides[1]).sum();
        double shared = Math.min(need, surplus);
        imports.accept(need - shared);
        exports.accept(surplus - shared);
        byTariff.forEach((id, sides) -> {
            Rates rates = requireNonNull(tariffs.rates(id, start));
            cost += sides[0] * rates.localFees().perKwh().doubleValue()
                    + (need == 0
                            ? 0
                            : sides[0]
                                    * (1 - shared / need)
                                    * rates.backstop().importPrice().perKwh().doubleValue())
                    - (surplus == 0
                            ? 0
                            : sides[1]
                                    * (1 - shared / surplus)
                                    * rates.backstop().exportPrice().perKwh().doubleValue());
        });
    }

    private double hours() {
        return input.range().length().toMinutes() / 60.0;
    }
}
