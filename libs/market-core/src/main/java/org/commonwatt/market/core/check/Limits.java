package org.commonwatt.market.core.check;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.solver.Circuit;
import org.commonwatt.powerflow.solver.Gauge;

/** The limits that a network's model and settings give. The check of an auction and the search for envelopes keep the same ones. */
public final class Limits {

    private final Circuit circuit;
    private final NetworkSettings settings;
    private final Map<String, Double> cableAmps = new HashMap<>();

    public Limits(Circuit circuit, NetworkSettings settings) {
        this.circuit = circuit;
        this.settings = settings;
        Map<String, Double> given = new HashMap<>();
        settings.cableAmps().forEach((name, amperes) -> given.put(Network.key(name), amperes));
        for (Line line : circuit.network().all(Line.class)) {
            Double amperes = given.getOrDefault(Network.key(line.id()), given.get(Network.key(line.type())));
            if (amperes != null) {
                cableAmps.put(line.id(), amperes);
            }
        }
    }

    /** Of a current, before the safety margin; infinite where there is none. */
    double rating(Gauge gauge) {
        return gauge.kind() == Gauge.Kind.LINE_CURRENT
                ? cableAmps.getOrDefault(gauge.element(), gauge.rated())
                : gauge.rated();
    }

    /** With the safety margin taken off. Of cables that carry the same current, only the weakest has one. */
    public List<Limit.OnGauge> all() {
        double usable = 1 - settings.safetyMargin();
        List<Limit.OnGauge> limits = new ArrayList<>();
        Map<Gauge, Limit.OnGauge> weakest = new LinkedHashMap<>();
        for (Gauge gauge : circuit.gauges()) {
            switch (gauge.kind()) {
                case CUSTOMER_VOLTAGE -> limits.addAll(circuit.network().ratingOnly() ? List.of() : band(gauge));
                case UNBALANCE ->
                    limits.add(new Limit.OnGauge(
                            LimitKind.UNBALANCE,
                            gauge,
                            100,
                            usable * settings.maxUnbalancePercent(),
                            settings.maxUnbalancePercent()));
                case TRANSFORMER_CURRENT ->
                    limits.add(
                            new Limit.OnGauge(LimitKind.TRANSFORMER, gauge, 1, usable * rating(gauge), rating(gauge)));
                case LINE_CURRENT -> {
                    if (Double.isFinite(rating(gauge))) {
                        weakest.merge(
                                circuit.sameAs(gauge),
                                new Limit.OnGauge(LimitKind.CABLE, gauge, 1, usable * rating(gauge), rating(gauge)),
                                (first, later) -> later.bound() < first.bound() ? later : first);
                    }
                }
                case NODE_VOLTAGE -> {}
            }
        }
        limits.addAll(weakest.values());
        return limits;
    }

    private List<Limit.OnGauge> band(Gauge port) {
        double factor = circuit.toCustomerLevel(port.number());
        double lowest = requireNonNullElse(
                settings.minVolts(), factor * port.rated() * (100 - NetworkSettings.DEFAULT_BAND_PERCENT) / 100);
        double highest = requireNonNullElse(
                settings.maxVolts(), factor * port.rated() * (100 + NetworkSettings.DEFAULT_BAND_PERCENT) / 100);
        // One bound that is given may lie beyond the other's default.
        double half = Math.max(0.001 * highest, (highest - lowest) / 2);
        return List.of(
                new Limit.OnGauge(LimitKind.OVER_VOLTAGE, port, factor, highest - settings.safetyMargin() * half, half),
                new Limit.OnGauge(
                        LimitKind.UNDER_VOLTAGE, port, factor, lowest + settings.safetyMargin() * half, half));
    }
}
