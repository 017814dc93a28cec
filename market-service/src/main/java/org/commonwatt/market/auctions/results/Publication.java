package org.commonwatt.market.auctions.results;

import java.time.Instant;
import java.util.List;
import javax.sql.DataSource;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.market.core.clearing.ClearedPeriod;
import org.commonwatt.market.core.clearing.NetworkReport;
import org.commonwatt.market.core.clearing.OrderOutcome;
import org.commonwatt.platform.db.CopyRows;

/** Cleared periods on their way into storage. They appear together, when the transaction commits. */
public final class Publication {
    /** The replay number of the live market. */
    public static final int LIVE = 0;

    private final CopyRows auctions = new CopyRows("auction", """
            community_id, starts_at, replay, cleared_at, readings_revision, tariffs, price, total_curtailed_mwh,
            order_ids, meter_ids, order_prices, ordered_mwh, filled_mwh, curtailed_mwh, reasons, filled_prices""");
    private final CopyRows checks = new CopyRows("network_check", """
            community_id, starts_at, replay, network_version, settings_version, loading,""" + CheckRecord.COLUMNS);
    private final CopyRows actions = new CopyRows("network_action", """
            community_id, starts_at, replay, number, announced,
            kind, network_id, connection, meter_id, contract_id, limit_watts, planned_mwh, change_mwh, price""");

    private final DataSource dataSource;
    private final String communityId;
    private final int replay;
    private final int readingsRevision;
    private final Instant now;
    private final String clearedAt;

    Publication(DataSource dataSource, String communityId, int replay, int readingsRevision, Instant clearedAt) {
        this.dataSource = dataSource;
        this.communityId = communityId;
        this.replay = replay;
        this.readingsRevision = readingsRevision;
        now = clearedAt;
        this.clearedAt = clearedAt.toString();
    }

    public void add(ClearedPeriod cleared) {
        String start = cleared.period().start().toString();
        List<OrderOutcome> orders = cleared.orders();
        StringBuilder reasons = new StringBuilder(orders.size());
        orders.forEach(outcome -> reasons.append(outcome.reason().letter()));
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
                        outcome -> outcome.order().isSoleStanding()
                                ? null
                                : outcome.order().id())
                .add(orders, outcome -> outcome.order().meterId())
                .add(orders, outcome -> outcome.order().price().perKwh())
                .addLongs(orders, outcome -> outcome.order().signedEnergy())
                .addLongs(orders, outcome -> outcome.filled().milliwattHours())
                .addLongs(orders, outcome -> outcome.curtailed().milliwattHours())
                .add(reasons)
                .add(
                        orders.stream().anyMatch(outcome -> outcome.ownPrice() != null)
                                ? orders
                                : List.<OrderOutcome>of(),
                        OrderOutcome::ownPrice)
                .endRow();
        addChecks(start, cleared);
        if (auctions.size() + checks.size() + actions.size() > CopyRows.FULL_CHARS) {
            flush();
        }
    }

    public void flush() {
        auctions.flush(dataSource);
        checks.flush(dataSource);
        actions.flush(dataSource);
    }

    private void addChecks(String start, ClearedPeriod cleared) {
        // Nobody could act on what was published only after its period.
        boolean announced = replay == LIVE && now.isBefore(cleared.period().end());
        int number = 0;
        for (NetworkReport report : cleared.networks()) {
            checks.add(communityId)
                    .add(start)
                    .add(replay)
                    .add(report.feeder().version())
                    .add(report.feeder().settingsVersion())
                    .addBytes(report.condition()
                            .map(condition -> condition.loading().bytes())
                            .orElse(null));
            CheckRecord.of(report).addTo(checks).endRow();
            for (NetworkAction action : report.actions()) {
                actions.add(communityId)
                        .add(start)
                        .add(replay)
                        .add(number++)
                        .add(announced)
                        .add(action.kind())
                        .add(action.networkId())
                        .add(action.connection())
                        .add(action.meterId())
                        .add(action.contractId())
                        .add(action.limitWatts())
                        .add(action.plannedMwh())
                        .add(action.changeMwh())
                        .add(action.price())
                        .endRow();
            }
        }
    }
}
