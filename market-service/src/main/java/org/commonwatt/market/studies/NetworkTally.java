package org.commonwatt.market.studies;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.Set;
import org.commonwatt.market.auctions.results.Regime;
import org.commonwatt.market.core.check.Condition;
import org.commonwatt.market.core.clearing.ClearedPeriod;
import org.commonwatt.market.core.clearing.MarketSession;
import org.commonwatt.market.core.clearing.NetworkReport;
import org.commonwatt.market.dso.delivery.VoltageIndicators;
import org.jspecify.annotations.Nullable;

/** What a simulation asks of the networks, and the state that it leaves them in. */
final class NetworkTally {
    record NetworkUse(
            double curtailedKwh,
            int constrainedPeriods,
            int unremediedPeriods,

            @Schema(description = "Those in which a check gave no answer.")
            int undeterminedPeriods,

            @Schema(description = "Null with no network model, as is the deviation.") @Nullable
            Double lossesKwh,

            VoltageIndicators.@Nullable VoltageDeviation voltageDeviation) {}

    private final Past past;
    private final MarketSession observer;
    private final VoltageIndicators voltages = new VoltageIndicators();
    private double curtailed;
    private int constrained;
    private int unremedied;
    private int undetermined;
    private @Nullable Double losses;

    NetworkTally(Past past) {
        this.past = past;
        observer = past.session();
    }

    void add(ClearedPeriod cleared, double[] netKwh, Flows flows) {
        Set<Regime> regimes = cleared.networks().stream()
                .map(report -> Regime.of(report.verdict()))
                .collect(toSet());
        curtailed += Arrays.stream(flows.curtailed()).map(Math::abs).sum();
        constrained += regimes.contains(Regime.YELLOW) || regimes.contains(Regime.ORANGE) ? 1 : 0;
        unremedied += regimes.contains(Regime.ORANGE) ? 1 : 0;
        undetermined += regimes.contains(Regime.UNDETERMINED) ? 1 : 0;
        for (NetworkReport report : cleared.networks()) {
            observer.observe(
                            report.feeder().id(),
                            cleared.period(),
                            meter -> Double.isNaN(netKwh[meter])
                                    ? OptionalLong.empty()
                                    : OptionalLong.of(Math.round(1e6 * flows.metered()[meter])))
                    .ifPresent(observation -> observation
                            .condition()
                            .map(Condition::lossWatts)
                            .ifPresent(watts -> {
                                losses = requireNonNullElse(losses, 0.0) + watts * past.hours / 1e3;
                                voltages.add(
                                        observation.feeder().circuit(),
                                        observation.check().flow());
                            }));
        }
    }

    NetworkUse result() {
        return new NetworkUse(
                curtailed, constrained, unremedied, undetermined, losses, losses == null ? null : voltages.result());
    }
}
