package org.commonwatt.market.assets;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.commonwatt.assets.CycleLife;
import org.commonwatt.assets.Rainflow;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.core.assets.Storage;
import org.jspecify.annotations.Nullable;

/**
 * What a battery's telemetry shows of its wear (Norbu, 2023).
 *
 * @param cycles counted by rainflow, in steps of 5% of the capacity
 * @param lifeUsed the fraction of its cycle life; null without {@code cycleLife}
 * @param depreciation its cost times the larger of that and the fraction of its calendar life; null without {@code cost}
 */
record WearReport(
        Instant from,
        Instant to,
        long samples,
        double equivalentFullCycles,
        List<Rainflow.Cycle> cycles,
        @Nullable Double lifeUsed,
        @Nullable Money depreciation) {

    private static final int STEPS = 20;

    static WearReport of(
            Storage storage, PeriodRange range, long samples, List<Rainflow.Cycle> cycles, Currency currency) {
        CycleLife life = new CycleLife(storage.cycleLife());
        double used = cycles.stream()
                .mapToDouble(cycle -> 2 * cycle.count() * life.wear(cycle.shallowest(), cycle.deepest()))
                .sum();
        double years = Duration.between(range.start(), range.end()).toSeconds() / (365 * 86_400.0);
        Map<Rainflow.Cycle, Double> counts = cycles.stream()
                .collect(groupingBy(
                        cycle -> new Rainflow.Cycle(
                                Math.rint(cycle.shallowest() * STEPS) / STEPS,
                                Math.rint(cycle.deepest() * STEPS) / STEPS,
                                0),
                        Collectors.summingDouble(Rainflow.Cycle::count)));
        return new WearReport(
                range.start(),
                range.end(),
                samples,
                cycles.stream()
                        .mapToDouble(cycle -> cycle.count() * (cycle.deepest() - cycle.shallowest()))
                        .sum(),
                counts.entrySet().stream()
                        .map(count -> new Rainflow.Cycle(
                                count.getKey().shallowest(), count.getKey().deepest(), count.getValue()))
                        .sorted(Comparator.comparingDouble(Rainflow.Cycle::shallowest)
                                .thenComparingDouble(Rainflow.Cycle::deepest))
                        .toList(),
                storage.cycleLife().isEmpty() ? null : used,
                storage.cost() == null
                        ? null
                        : storage.cost()
                                .times(BigDecimal.valueOf(CycleLife.depreciation(used, years, storage.lifeYears())))
                                .rounded(currency));
    }
}
