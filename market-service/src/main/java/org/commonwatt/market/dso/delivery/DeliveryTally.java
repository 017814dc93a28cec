package org.commonwatt.market.dso.delivery;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.core.clearing.Observation;
import org.commonwatt.powerflow.solver.PowerFlow;

/** Adds deliveries up. */
final class DeliveryTally {

    /** A network over a range of periods, by its readings. */
    record DeliverySummary(
            Instant from,
            Instant to,
            int periods,
            int periodsOutsideLimits,
            int undeterminedPeriods,
            double lossesKwh,
            VoltageIndicators.VoltageDeviation voltageDeviation,
            List<ConnectionSummary> connections) {}

    record ConnectionSummary(
            String connection,

            @Schema(
                    description =
                            "Its part of each period's losses, in proportion to the size of its flow among all loads.")
            double lossesKwh,

            int periodsOverLimit,
            double kwhOverLimit) {

        ConnectionSummary plus(ConnectionSummary other) {
            return new ConnectionSummary(
                    connection,
                    lossesKwh + other.lossesKwh,
                    periodsOverLimit + other.periodsOverLimit,
                    kwhOverLimit + other.kwhOverLimit);
        }
    }

    private final VoltageIndicators voltages = new VoltageIndicators();
    private final Map<String, ConnectionSummary> connections = new HashMap<>();
    private int periods;
    private int outside;
    private int undetermined;
    private double lostKwh;

    void add(Deliveries.Delivered delivered) {
        Delivery delivery = Delivery.of(delivered);
        Observation observation = delivered.observation();
        double hours = delivered.period().length().toMinutes() / 60.0;
        periods++;
        undetermined += delivery.withinLimits() == null ? 1 : 0;
        outside += Boolean.FALSE.equals(delivery.withinLimits()) ? 1 : 0;
        delivery.exceeded()
                .forEach(over -> add(new ConnectionSummary(
                        over.connection(),
                        0,
                        1,
                        (over.meteredKw() - over.limitKw().doubleValue()) * hours)));
        if (delivery.lossesKwh() != null) {
            double lost = delivery.lossesKwh();
            lostKwh += lost;
            PowerFlow flow = observation.check().flow();
            voltages.add(observation.feeder().circuit(), flow);
            // Paladin et al. (2021), eq. 26.
            double all = IntStream.range(
                            0, observation.feeder().circuit().network().loads().size())
                    .mapToDouble(load -> Math.abs(flow.loadWatts(load)))
                    .sum();
            observation
                    .connections()
                    .forEach(metered -> add(new ConnectionSummary(
                            metered.place().connection(),
                            all == 0 ? 0 : lost * Math.abs(metered.watts()) / all,
                            0,
                            0)));
        }
    }

    DeliverySummary result(PeriodRange range) {
        return new DeliverySummary(
                range.start(),
                range.end(),
                periods,
                outside,
                undetermined,
                lostKwh,
                voltages.result(),
                List.copyOf(new TreeMap<>(connections).values()));
    }

    private void add(ConnectionSummary part) {
        connections.merge(part.connection(), part, ConnectionSummary::plus);
    }
}
