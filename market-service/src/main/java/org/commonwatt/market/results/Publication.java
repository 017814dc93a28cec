package org.commonwatt.market.results;

import java.time.Instant;
import java.util.List;
import javax.sql.DataSource;
import org.commonwatt.market.check.NetworkVerdict;
import org.commonwatt.market.clearing.ClearedPeriod;
import org.commonwatt.market.clearing.Feeder;
import org.commonwatt.market.clearing.NetworkReport;
import org.commonwatt.market.clearing.OrderOutcome;
import org.commonwatt.platform.db.CopyRows;
import org.jspecify.annotations.Nullable;

/** Cleared periods on their way into storage. They appear together, when the transaction commits. */
public final class Publication {
    /** The replay number of the live market. */
    public static final int LIVE = 0;

    private static final int FLUSH_CHARS = 1 << 20;

    private final CopyRows auctions = new CopyRows("auction", """
            community_id, starts_at, replay, cleared_at, readings_revision, tariffs, price, total_curtailed_mwh,
            order_ids, meter_ids, order_prices, ordered_mwh, filled_mwh, curtailed_mwh""");
    private final CopyRows checks = new CopyRows("network_check", """
            community_id, starts_at, replay, network_id, network_version, settings_version, curtailed_mwh,
            assumed_connections, unplaced_meters, limited_connections, export_limits_watts,
            status, min_volts, max_volts, unremedied_min_volts, unremedied_max_volts, binding_element, reason""");

    private final DataSource dataSource;
    private final String communityId;
    private final int replay;
    private final int readingsRevision;
    private final String clearedAt;

    Publication(DataSource dataSource, String communityId, int replay, int readingsRevision, Instant clearedAt) {
        this.dataSource = dataSource;
        this.communityId = communityId;
        this.replay = replay;
        this.readingsRevision = readingsRevision;
        this.clearedAt = clearedAt.toString();
    }

    public void add(ClearedPeriod cleared) {
        String start = cleared.period().start().toString();
        List<OrderOutcome> orders = cleared.orders();
        auctions.add(communityId)
                .add(start)
                .add(replay)
                .add(clearedAt)
                .add(readingsRevision)
                .add(cleared.tariffs(), version -> version)
                .add(cleared.price())
                .add(cleared.curtailed().milliwattHours())
                .add(
                        orders,
                        outcome -> outcome.order().isStanding()
                                ? null
                                : outcome.order().id())
                .add(orders, outcome -> outcome.order().meterId())
                .add(orders, outcome -> outcome.order().price())
                .add(orders.stream()
                        .mapToLong(outcome -> outcome.order().signedEnergy())
                        .toArray())
                .add(orders.stream()
                        .mapToLong(outcome -> outcome.filled().milliwattHours())
                        .toArray())
                .add(orders.stream()
                        .mapToLong(outcome -> outcome.curtailed().milliwattHours())
                        .toArray())
                .endRow();
        cleared.networks().forEach(report -> add(start, report));
        if (auctions.size() + checks.size() > FLUSH_CHARS) {
            flush();
        }
    }

    public void flush() {
        auctions.flush(dataSource);
        checks.flush(dataSource);
    }

    private void add(String start, NetworkReport report) {
        Feeder feeder = report.feeder();
        checks.add(communityId)
                .add(start)
                .add(replay)
                .add(feeder.id())
                .add(feeder.version())
                .add(feeder.settingsVersion())
                .add(report.curtailed().milliwattHours())
                .add(report.assumedConnections())
                .add(report.unplacedMeters())
                .add(report.limits(), NetworkReport.Limit::connection)
                .add(report.limits(), NetworkReport.Limit::watts)
                .add(Regime.of(report.verdict()));
        if (report.verdict() instanceof NetworkVerdict.WithinLimits within) {
            add(within.voltages());
            add(within.voltages());
            checks.addNull().addNull();
        } else if (report.verdict() instanceof NetworkVerdict.Constrained constrained) {
            add(constrained.limited());
            add(constrained.planned());
            checks.add(constrained.bindingElement()).addNull();
        } else {
            add((NetworkVerdict.Voltages) null);
            add((NetworkVerdict.Voltages) null);
            checks.addNull().add(((NetworkVerdict.Undetermined) report.verdict()).reason());
        }
        checks.endRow();
    }

    private void add(NetworkVerdict.@Nullable Voltages voltages) {
        checks.add(voltages == null ? null : Double.valueOf(voltages.min()))
                .add(voltages == null ? null : Double.valueOf(voltages.max()));
    }
}
