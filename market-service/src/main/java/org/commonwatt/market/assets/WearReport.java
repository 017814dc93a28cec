package org.commonwatt.market.assets;

import static java.util.stream.Collectors.groupingBy;

import io.swagger.v3.oas.annotations.media.Schema;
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

/** What a battery's telemetry shows of its wear (Norbu, 2023). */
record WearReport(
        Instant from,
        Instant to,
        long samples,

        @Schema(description = "The depths of all cycles added up, as fractions of the capacity.")
        double equivalentFullCycles,

        @Schema(description = "Counted by rainflow, in steps of 5% of the capacity.")
        List<Rainflow.Cycle> cycles,

        @Schema(description = "The fraction of the battery's cycle life. Null without `cycleLife`.") @Nullable
        Double lifeUsed,

        @Schema(
                description =
                        "The battery's cost, times the larger of `lifeUsed` and the fraction of its calendar life."
                                + " Null without `cost`.")
        @Nullable
        Money depreciation) {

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
