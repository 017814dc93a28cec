package org.commonwatt.market.auctions.results;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.commonwatt.market.core.check.Condition;
import org.commonwatt.market.core.check.LimitKind;
import org.commonwatt.market.core.check.Loading;
import org.commonwatt.market.core.check.NetworkVerdict;
import org.commonwatt.market.core.clearing.NetworkReport;
import org.commonwatt.platform.db.CopyRows;
import org.jspecify.annotations.Nullable;

/** The figures of a network check as they are stored. */
public record CheckRecord(
        @Nullable String networkId,
        Regime status,
        @Nullable Double minVolts,
        @Nullable Double maxVolts,
        @Nullable Double unremediedMinVolts,
        @Nullable Double unremediedMaxVolts,
        @Nullable Double maxLoadingPercent,
        @Nullable Double maxUnbalancePercent,
        @Nullable Double lossWatts,
        Condition.@Nullable Nearest nearest,
        @Nullable Long importHeadroomWatts,
        @Nullable Long exportHeadroomWatts,
        @Nullable String reason,
        int assumedConnections,
        int unplacedMeters) {

    static final String COLUMNS = """
            network_id, status, min_volts, max_volts, unremedied_min_volts, unremedied_max_volts, max_loading_percent, max_unbalance_percent, loss_watts,
            nearest_limit, nearest_element, nearest_value, nearest_bound, import_headroom_watts, export_headroom_watts, reason, assumed_connections, unplaced_meters""";

    private static final Condition UNKNOWN =
            new Condition(null, null, null, null, null, null, null, null, new Loading(new float[0]));

    public static CheckRecord of(NetworkReport report) {
        Condition kept = report.condition().orElse(UNKNOWN);
        Condition planned =
                report.verdict() instanceof NetworkVerdict.Constrained constrained ? constrained.planned() : kept;
        return new CheckRecord(
                report.feeder().id(),
                Regime.of(report.verdict()),
                kept.minVolts(),
                kept.maxVolts(),
                planned.minVolts(),
                planned.maxVolts(),
                kept.maxLoadingPercent(),
                kept.maxUnbalancePercent(),
                kept.lossWatts(),
                kept.nearest(),
                kept.importHeadroomWatts(),
                kept.exportHeadroomWatts(),
                report.verdict() instanceof NetworkVerdict.Undetermined undetermined ? undetermined.reason() : null,
                report.assumedConnections(),
                report.unplacedMeters());
    }

    static CheckRecord of(ResultSet row) throws SQLException {
        String limit = row.getString("nearest_limit");
        return new CheckRecord(
                row.getString("network_id"),
                Regime.valueOf(row.getString("status")),
                row.getObject("min_volts", Double.class),
                row.getObject("max_volts", Double.class),
                row.getObject("unremedied_min_volts", Double.class),
                row.getObject("unremedied_max_volts", Double.class),
                row.getObject("max_loading_percent", Double.class),
                row.getObject("max_unbalance_percent", Double.class),
                row.getObject("loss_watts", Double.class),
                limit == null
                        ? null
                        : new Condition.Nearest(
                                LimitKind.valueOf(limit),
                                row.getString("nearest_element"),
                                row.getDouble("nearest_value"),
                                row.getDouble("nearest_bound")),
                row.getObject("import_headroom_watts", Long.class),
                row.getObject("export_headroom_watts", Long.class),
                row.getString("reason"),
                row.getInt("assumed_connections"),
                row.getInt("unplaced_meters"));
    }

    /** In the order of {@link #COLUMNS}. */
    CopyRows addTo(CopyRows row) {
        row.add(networkId)
                .add(status)
                .add(minVolts)
                .add(maxVolts)
                .add(unremediedMinVolts)
                .add(unremediedMaxVolts)
                .add(maxLoadingPercent)
                .add(maxUnbalancePercent)
                .add(lossWatts);
        if (nearest == null) {
            row.addNull().addNull().addNull().addNull();
        } else {
            row.add(nearest.limit())
                    .add(nearest.element())
                    .add(Double.valueOf(nearest.value()))
                    .add(Double.valueOf(nearest.bound()));
        }
        return row.add(importHeadroomWatts)
                .add(exportHeadroomWatts)
                .add(reason)
                .add(assumedConnections)
                .add(unplacedMeters);
    }
}
