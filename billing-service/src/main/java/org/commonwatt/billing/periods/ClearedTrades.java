package org.commonwatt.billing.periods;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonwatt.billing.core.sharing.Position;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.commonwatt.platform.clients.NetworkActionRows;
import org.commonwatt.platform.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads the market service's views {@code auction_trades} and {@code announced_action}. */
@Component
class ClearedTrades {
    /** One auction's local trades, by meter. */
    record Trades(@Nullable Price price, Map<String, Filled> purchases, Map<String, Filled> sales) {

        static final Trades NONE = new Trades(null, Map.of(), Map.of());

        void add(String meterId, Side side, Energy energy, @Nullable Price ownPrice) {
            (side == Side.BUY ? purchases : sales)
                    .merge(meterId, new Filled(energy, ownPrice == null ? null : ownPrice.times(energy)), Filled::plus);
        }

        Position.Cleared of(String meterId) {
            if (price == null) {
                return Position.Cleared.NOTHING;
            }
            Filled purchase = purchases.getOrDefault(meterId, Filled.NOTHING);
            Filled sale = sales.getOrDefault(meterId, Filled.NOTHING);
            return new Position.Cleared(purchase.energy(), sale.energy(), purchase.price(), sale.price());
        }
    }

    /** {@code value} is null where it is at the auction's price. */
    record Filled(Energy energy, @Nullable Money value) {

        static final Filled NOTHING = new Filled(Energy.ZERO, null);

        Filled plus(Filled other) {
            return new Filled(
                    energy.plus(other.energy),
                    value == null ? other.value : other.value == null ? value : value.plus(other.value));
        }

        @Nullable
        Price price() {
            return value == null ? null : Price.quotient(value.amount(), energy.kwh());
        }
    }

    private final JdbcClient jdbc;

    ClearedTrades(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Replays commit in order, so reading up to this one gives the same trades however many follow. */
    int latestReplay(Community community, PeriodRange range) {
        return jdbc.sql(
                        "SELECT coalesce(max(replay), 0) FROM auction_trades WHERE community_id = ? AND starts_at >= ? AND starts_at < ?")
                .params(community.id(), Sql.timestamp(range.start()), Sql.timestamp(range.end()))
                .query(Integer.class)
                .single();
    }

    /**
     * The end of the range's last live auction, or the range's start if it has none. After downtime the market clears the
     * gates that it missed, oldest first, so a live auction may yet appear from here on although its period is billed.
     */
    Instant liveUntil(Community community, PeriodRange range) {
        return jdbc.sql(
                        "SELECT starts_at FROM auction_trades WHERE community_id = ? AND starts_at >= ? AND starts_at < ? AND replay = 0 ORDER BY starts_at DESC LIMIT 1")
                .params(community.id(), Sql.timestamp(range.start()), Sql.timestamp(range.end()))
                .query((row, number) -> community
                        .calendar()
                        .periodAt(Sql.instant(row, "starts_at"))
                        .end())
                .optional()
                .orElse(range.start());
    }

    /** The auction that stands for each period that has one, among those that the inputs knew. */
    Map<Instant, Trades> read(Community community, PeriodRange range, Inputs inputs) {
        Map<Instant, Trades> trades = new HashMap<>();
        jdbc.sql("""
                SELECT DISTINCT ON (starts_at) starts_at, price, meter_ids, ordered_mwh, filled_mwh, filled_prices FROM auction_trades
                WHERE community_id = ? AND starts_at >= ? AND starts_at < ? AND replay <= ? AND (replay > 0 OR starts_at < ?) ORDER BY starts_at, precedence DESC""")
                .params(
                        community.id(),
                        Sql.timestamp(range.start()),
                        Sql.timestamp(range.end()),
                        inputs.latestReplay(),
                        Sql.timestamp(requireNonNullElse(inputs.liveUntil(), range.end())))
                .query(row -> {
                    trades.put(Sql.instant(row, "starts_at"), trades(row));
                });
        return trades;
    }

    /** What live auctions asked of meters in time. Once a period has ended, it never changes. */
    Map<Instant, List<NetworkAction>> actions(Community community, PeriodRange range) {
        Map<Instant, List<NetworkAction>> actions = new HashMap<>();
        jdbc.sql(
                        "SELECT * FROM announced_action WHERE community_id = ? AND starts_at >= ? AND starts_at < ? AND change_mwh <> 0")
                .params(community.id(), Sql.timestamp(range.start()), Sql.timestamp(range.end()))
                .query(row -> {
                    actions.computeIfAbsent(Sql.instant(row, "starts_at"), start -> new ArrayList<>())
                            .add(NetworkActionRows.read(row));
                });
        return actions;
    }

    private static Trades trades(ResultSet row) throws SQLException {
        BigDecimal price = row.getBigDecimal("price");
        if (price == null) {
            return Trades.NONE;
        }
        String[] meters = Sql.texts(row, "meter_ids");
        long[] ordered = Sql.longs(row, "ordered_mwh");
        long[] filled = Sql.longs(row, "filled_mwh");
        BigDecimal[] own = (BigDecimal[]) row.getArray("filled_prices").getArray();
        Trades trades = new Trades(new Price(price), new HashMap<>(), new HashMap<>());
        for (int i = 0; i < meters.length; i++) {
            trades.add(
                    meters[i],
                    ordered[i] > 0 ? Side.BUY : Side.SELL,
                    new Energy(filled[i]),
                    own.length == 0 || own[i] == null ? null : new Price(own[i]));
        }
        return trades;
    }
}
