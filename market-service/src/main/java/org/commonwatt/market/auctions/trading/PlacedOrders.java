package org.commonwatt.market.auctions.trading;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.core.auction.Order;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The orders that members placed themselves. */
@Component
public class PlacedOrders {
    private final JdbcClient jdbc;

    PlacedOrders(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** By the start of their period, in order of id. */
    public Map<Instant, List<Order>> between(Community community, Instant from, Instant to) {
        Map<Instant, List<Order>> orders = new HashMap<>();
        jdbc.sql(
                        "SELECT * FROM placed_order WHERE community_id = ? AND starts_at >= ? AND starts_at < ? ORDER BY starts_at, id")
                .params(community.id(), Sql.timestamp(from), Sql.timestamp(to))
                .query(row -> {
                    orders.computeIfAbsent(Sql.instant(row, "starts_at"), start -> new ArrayList<>())
                            .add(order(row));
                });
        return orders;
    }

    Optional<Order> find(Community community, SettlementPeriod period, String id) {
        return jdbc.sql("SELECT * FROM placed_order WHERE community_id = ? AND starts_at = ? AND id = ?")
                .params(community.id(), Sql.timestamp(period.start()), id)
                .query((row, number) -> order(row))
                .optional();
    }

    List<Order> ofMeter(Community community, SettlementPeriod period, String meterId) {
        return jdbc.sql("SELECT * FROM placed_order WHERE community_id = ? AND starts_at = ? AND meter_id = ?")
                .params(community.id(), Sql.timestamp(period.start()), meterId)
                .query((row, number) -> order(row))
                .list();
    }

    void add(Community community, SettlementPeriod period, Order order, Instant now) {
        jdbc.sql(
                        "INSERT INTO placed_order (community_id, starts_at, id, meter_id, side, energy_mwh, price, placed_at) VALUES (?, ?, ?, ?, ?, ?, ?, ?)")
                .params(
                        community.id(),
                        Sql.timestamp(period.start()),
                        order.id(),
                        order.meterId(),
                        order.side().name(),
                        order.energy().milliwattHours(),
                        order.price().perKwh(),
                        Sql.timestamp(now))
                .update();
    }

    void remove(Community community, SettlementPeriod period, String id) {
        jdbc.sql("DELETE FROM placed_order WHERE community_id = ? AND starts_at = ? AND id = ?")
                .params(community.id(), Sql.timestamp(period.start()), id)
                .update();
    }

    private static Order order(ResultSet row) throws SQLException {
        return new Order(
                row.getString("id"),
                row.getString("meter_id"),
                Side.valueOf(row.getString("side")),
                new Energy(row.getLong("energy_mwh")),
                new Price(row.getBigDecimal("price")));
    }
}
