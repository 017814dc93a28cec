package org.commonwatt.market.auctions.results;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.core.auction.Order;
import org.commonwatt.market.core.check.Loading;
import org.commonwatt.market.core.clearing.OrderOutcome;
import org.commonwatt.platform.clients.NetworkActionRows;
import org.commonwatt.platform.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Stored auctions and their network checks.
 *
 * <p>Without a replay number, each period gives the auction that stands: the live one if it had any order, else the
 * latest replay's.
 */
@Component
public class Results {
    /** Describes the parameter {@code replay} of a route. */
    public static final String WHICH_REPLAY =
            "The number of the replay to read, or 0 for the live market. Without it, each period gives the"
                    + " auction that stands: the live one if it had any order, and otherwise the latest replay's.";

    private static final String STANDING = """
            SELECT DISTINCT ON (starts_at) %s FROM ranked_auction
            WHERE community_id = :community AND starts_at >= :from AND starts_at < :to AND (replay = :replay OR :replay < 0)
            ORDER BY starts_at, precedence DESC""";

    /** An auction without its orders. */
    public record AuctionSummary(Instant start, @Nullable Price price, Energy tradedKwh, Energy curtailedKwh) {}

    /** What a check put on which versions of a network and its settings. */
    public record StoredLoading(int version, int settingsVersion, Loading loading) {}

    private final JdbcClient jdbc;
    private final DataSource dataSource;
    private final Clock clock;

    Results(JdbcClient jdbc, DataSource dataSource, Clock clock) {
        this.jdbc = jdbc;
        this.dataSource = dataSource;
        this.clock = clock;
    }

    public Publication publication(Community community, int replay, Roster roster) {
        return new Publication(dataSource, community.id(), replay, roster.readingsRevision(), clock.instant());
    }

    public Optional<ClearedAuction> auction(Community community, SettlementPeriod period, @Nullable Integer replay) {
        return query(STANDING.formatted("*"), community, period.start(), period.end(), replay)
                .query((row, number) -> auction(row))
                .optional();
    }

    public List<AuctionSummary> summaries(
            Community community, Instant from, Instant to, @Nullable Integer replay, int most) {
        return query(
                        STANDING.formatted(
                                        "starts_at, price, total_curtailed_mwh, (SELECT coalesce(sum(filled), 0) / 2 FROM unnest(filled_mwh) filled) AS traded")
                                + " LIMIT " + most,
                        community,
                        from,
                        to,
                        replay)
                .query((row, number) -> new AuctionSummary(
                        Sql.instant(row, "starts_at"),
                        Optional.ofNullable(row.getBigDecimal("price"))
                                .map(Price::new)
                                .orElse(null),
                        new Energy(row.getBigDecimal("traded").longValue()),
                        new Energy(row.getLong("total_curtailed_mwh"))))
                .list();
    }

    /** The starts of the periods in {@code [from, to)} that have an auction, live or replayed. */
    public Set<Instant> cleared(Community community, Instant from, Instant to, @Nullable Integer replay) {
        return query(STANDING.formatted("starts_at"), community, from, to, replay)
                .query((row, number) -> Sql.instant(row, "starts_at"))
                .set();
    }

    /** For each cleared period, its checks in order of network; {@code unchecked} where it had none. */
    public Map<Instant, List<NetworkStatus>> statuses(
            Community community, PeriodRange range, @Nullable Integer replay) {
        Map<Instant, List<NetworkAction>> actions = actions(community, range, replay);
        return query(
                        "SELECT starts_at, replay, cleared_at, revision, " + CheckRecord.COLUMNS + " FROM ("
                                + STANDING.formatted("community_id, starts_at, replay, cleared_at")
                                + ") auction LEFT JOIN network_check USING (community_id, starts_at, replay) ORDER BY starts_at, network_id",
                        community,
                        range.start(),
                        range.end(),
                        replay)
                .query((row, number) -> status(row, actions, range.length()))
                .list()
                .stream()
                .collect(groupingBy(NetworkStatus::start));
    }

    public Map<Instant, List<NetworkAction>> actions(Community community, PeriodRange range, @Nullable Integer replay) {
        return actions(query(
                joining("network_action") + " ORDER BY starts_at, number",
                community,
                range.start(),
                range.end(),
                replay));
    }

    /** Those of live auctions that cleared in time to be acted on. */
    public Map<Instant, List<NetworkAction>> announcedActions(Community community, Instant from, Instant to) {
        return actions(query(
                "SELECT * FROM announced_action WHERE community_id = :community AND starts_at >= :from AND starts_at < :to ORDER BY starts_at, number",
                community,
                from,
                to,
                null));
    }

    /** Empty where the check had no answer. */
    public Optional<StoredLoading> loading(
            Community community, String networkId, SettlementPeriod period, @Nullable Integer replay) {
        return query(
                        joining("network_check") + " WHERE network_id = :network AND loading IS NOT NULL",
                        community,
                        period.start(),
                        period.end(),
                        replay)
                .param("network", networkId)
                .query((row, number) -> new StoredLoading(
                        row.getInt("network_version"),
                        row.getInt("settings_version"),
                        Loading.of(row.getBytes("loading"))))
                .optional();
    }

    private static String joining(String table) {
        return "SELECT * FROM (" + STANDING.formatted("community_id, starts_at, replay") + ") auction JOIN " + table
                + " USING (community_id, starts_at, replay)";
    }

    private static Map<Instant, List<NetworkAction>> actions(JdbcClient.StatementSpec query) {
        Map<Instant, List<NetworkAction>> actions = new HashMap<>();
        query.query(row -> {
            actions.computeIfAbsent(Sql.instant(row, "starts_at"), start -> new ArrayList<>())
                    .add(NetworkActionRows.read(row));
        });
        return actions;
    }

    private JdbcClient.StatementSpec query(
            String sql, Community community, Instant from, Instant to, @Nullable Integer replay) {
        return jdbc.sql(sql)
                .param("community", community.id())
                .param("from", Sql.timestamp(from))
                .param("to", Sql.timestamp(to))
                .param("replay", requireNonNullElse(replay, -1));
    }

    private static ClearedAuction auction(ResultSet row) throws SQLException {
        String[] ids = Sql.texts(row, "order_ids");
        String[] meters = Sql.texts(row, "meter_ids");
        BigDecimal[] prices = (BigDecimal[]) row.getArray("order_prices").getArray();
        long[] ordered = Sql.longs(row, "ordered_mwh");
        long[] filled = Sql.longs(row, "filled_mwh");
        long[] curtailed = Sql.longs(row, "curtailed_mwh");
        String reasons = row.getString("reasons");
        BigDecimal[] own = (BigDecimal[]) row.getArray("filled_prices").getArray();
        List<OrderOutcome> orders = IntStream.range(0, ids.length)
                .mapToObj(i -> new OrderOutcome(
                        new Order(
                                requireNonNullElse(ids[i], Order.standingId(meters[i])),
                                meters[i],
                                ordered[i] > 0 ? Side.BUY : Side.SELL,
                                new Energy(Math.abs(ordered[i])),
                                new Price(prices[i])),
                        new Energy(filled[i]),
                        new Energy(curtailed[i]),
                        OrderOutcome.Reason.of(reasons.charAt(i)),
                        own.length == 0 || own[i] == null ? null : new Price(own[i])))
                .toList();
        BigDecimal price = row.getBigDecimal("price");
        return new ClearedAuction(
                row.getInt("replay"),
                Sql.instant(row, "cleared_at"),
                price == null ? null : new Price(price),
                new Energy(row.getLong("total_curtailed_mwh")),
                orders);
    }

    private static NetworkStatus status(ResultSet row, Map<Instant, List<NetworkAction>> actions, Duration length)
            throws SQLException {
        Instant start = Sql.instant(row, "starts_at");
        String networkId = row.getString("network_id");
        if (networkId == null) {
            return NetworkStatus.withoutCheck(null, start);
        }
        int replay = row.getInt("replay");
        return NetworkStatus.of(
                start,
                CheckRecord.of(row),
                actions.getOrDefault(start, List.of()).stream()
                        .filter(action -> action.networkId().equals(networkId))
                        .toList(),
                new NetworkStatus.Origin(
                        false,
                        row.getLong("revision"),
                        Sql.instant(row, "cleared_at"),
                        start.plus(length),
                        replay == Publication.LIVE ? null : replay));
    }
}
