package org.commonwatt.billing;

import static java.util.stream.Collectors.groupingBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.contracts.prices.NetworkBook;
import org.commonwatt.contracts.prices.PriceSeries;
import org.commonwatt.contracts.prices.Tariff;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.contracts.prices.TimeBand;
import org.commonwatt.contracts.prices.TrialAuctions;
import org.commonwatt.kernel.Charges;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.ExportRule;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.clients.Communities;
import org.commonwatt.platform.db.Sql;
import org.commonwatt.powerflow.formats.NetworkFormats;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.FakeServices;
import org.commonwatt.testing.RunningService;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Stands in for the market service. It answers that service's internal routes, and fills the tables behind its views.
 * It clears no auction and checks no network: a test states what those would come to.
 */
public final class FakeMarket {
    /** What the tests have given for one community. */
    private static final class Given {
        final List<Tariff> tariffs = new CopyOnWriteArrayList<>();
        final Map<String, PriceSeries> series = new ConcurrentHashMap<>();
        final Map<String, List<NetworkBook.Version>> networks = new ConcurrentHashMap<>();
        final Map<String, ReserveContract> reserves = new ConcurrentSkipListMap<>();
        volatile Function<TrialAuctions.Request, List<TrialAuctions.Auction>> trials = request -> List.of();
    }

    private final Map<String, Given> given = new ConcurrentHashMap<>();
    private final JdbcTemplate jdbc;
    private final Communities communities;

    FakeMarket(RunningService billing) {
        jdbc = billing.bean(JdbcTemplate.class);
        communities = billing.bean(Communities.class);
        FakeServices server = billing.neighbours();
        server.on(Routes.INTERNAL + "/tariffs/{from}/{to}", this::tariffBook);
        server.on(Routes.INTERNAL + "/networks", call -> new NetworkBook(of(call.get("community")).networks));
        server.on(Routes.INTERNAL + "/reserve-contracts/{from}/{to}", this::reserveBook);
        server.on(
                Routes.INTERNAL + "/trial-auctions",
                call -> new TrialAuctions(
                        of(call.get("community")).trials.apply(call.body(TrialAuctions.Request.class))));
    }

    /** A trade at its auction's price. */
    public static TrialAuctions.Fill fill(String meterId, Side side, String kwh) {
        return new TrialAuctions.Fill(meterId, side, Energy.ofKwh(new BigDecimal(kwh)), null);
    }

    public static TrialAuctions.Auction auction(String start, String price, TrialAuctions.Fill... fills) {
        return new TrialAuctions.Auction(Instant.parse(start), price == null ? null : Price.of(price), List.of(fills));
    }

    /** Flat prices from the beginning. */
    public void putTariff(Api api, String id, String importPrice, String exportPrice) {
        putTariff(api, id, importPrice, exportPrice, (Instant) null);
    }

    public void putTariff(Api api, String id, String importPrice, String exportPrice, Instant from) {
        putTariff(api, Tariff.flat(id, from, new GridPrices(Price.of(importPrice), Price.of(exportPrice))));
    }

    /** From the beginning. */
    public void putTariff(
            Api api, String id, String importPrice, String exportPrice, Charges charges, TimeBand... bands) {
        putTariff(
                api,
                new Tariff(
                        id,
                        0,
                        null,
                        Price.of(importPrice),
                        Price.of(exportPrice),
                        null,
                        null,
                        List.of(bands),
                        charges,
                        ExportRule.PRICE,
                        Tariff.USUAL_NET_BILLING_SHARE));
    }

    /** As the next version of its id. */
    public void putTariff(Api api, Tariff tariff) {
        List<Tariff> tariffs = of(api.community()).tariffs;
        long earlier =
                tariffs.stream().filter(other -> other.id().equals(tariff.id())).count();
        tariffs.add(tariff.numbered((int) earlier + 1));
    }

    /** It replaces an earlier one, and is served whole. */
    public void putSeries(Api api, String id, PriceSeries series) {
        of(api.community()).series.put(id, series);
    }

    /** In force at all times, with the settings that a network has until it is given others. */
    public void putNetwork(Api api, String id, byte[] upload) {
        try {
            String format = NetworkFormats.read(new ByteArrayInputStream(upload), null, null, null)
                    .format();
            putNetwork(
                    api,
                    id,
                    upload,
                    new NetworkBook.Version(
                            Validity.ALWAYS,
                            UUID.randomUUID().toString(),
                            format,
                            null,
                            null,
                            null,
                            null,
                            Map.of(),
                            0.95));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As the next version of its id. Billing uses the version's hash only to find the upload, so any text will do. */
    public void putNetwork(Api api, String id, byte[] upload, NetworkBook.Version version) {
        jdbc.update(
                "INSERT INTO network_file (community_id, sha256, content) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                api.community(),
                version.sha256(),
                upload);
        of(api.community())
                .networks
                .computeIfAbsent(id, key -> new CopyOnWriteArrayList<>())
                .add(version);
    }

    public void putReserve(Api api, ReserveContract contract) {
        of(api.community()).reserves.put(contract.id(), contract);
    }

    /** The function is asked for each piece of a study's range, and may throw the market's problem. */
    public void answerTrials(Api api, Function<TrialAuctions.Request, List<TrialAuctions.Auction>> trials) {
        of(api.community()).trials = trials;
    }

    /** As the community's next replay. Each order was filled in full. */
    public void replay(Api api, List<TrialAuctions.Auction> auctions) {
        Integer number = jdbc.queryForObject("""
                INSERT INTO replay (community_id, number, job_id)
                SELECT ?, count(*) + 1, 'fake' FROM replay WHERE community_id = ? RETURNING number""", Integer.class, api.community(), api.community());
        store(api, number, auctions);
    }

    /** As cleared at their gates. Each order was filled in full. */
    public void clearLive(Api api, TrialAuctions.Auction... auctions) {
        store(api, 0, List.of(auctions));
    }

    private void store(Api api, int number, List<TrialAuctions.Auction> auctions) {
        jdbc.batchUpdate(
                """
                INSERT INTO auction (community_id, starts_at, replay, price, meter_ids, ordered_mwh, filled_mwh, filled_prices,
                    cleared_at, readings_revision, tariffs, order_ids, order_prices, curtailed_mwh, reasons, total_curtailed_mwh)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?::numeric[], now(), 0, '{}', '{}', '{}', '{}', '', 0)""",
                auctions.stream().map(auction -> columns(api, number, auction)).toList());
    }

    /** All that the live auction of this period asked of meters in time. */
    public void announce(Api api, Instant start, NetworkAction... actions) {
        for (int number = 0; number < actions.length; number++) {
            NetworkAction action = actions[number];
            jdbc.update(
                    """
                    INSERT INTO network_action (community_id, starts_at, replay, number, announced, kind, network_id, connection,
                        meter_id, contract_id, limit_watts, planned_mwh, change_mwh, price)
                    VALUES (?, ?, 0, ?, true, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                    api.community(),
                    Sql.timestamp(start),
                    number,
                    action.kind().name(),
                    action.networkId(),
                    action.connection(),
                    action.meterId(),
                    action.contractId(),
                    action.limitWatts(),
                    action.plannedMwh(),
                    action.changeMwh(),
                    action.price().perKwh());
        }
    }

    private static Object[] columns(Api api, int replay, TrialAuctions.Auction auction) {
        List<TrialAuctions.Fill> fills = auction.fills();
        return new Object[] {
            api.community(),
            Sql.timestamp(auction.start()),
            replay,
            auction.price() == null ? null : auction.price().perKwh(),
            fills.stream().map(TrialAuctions.Fill::meterId).toArray(String[]::new),
            fills.stream()
                    .mapToLong(fill ->
                            (fill.side() == Side.BUY ? 1 : -1) * fill.kwh().milliwattHours())
                    .toArray(),
            fills.stream().mapToLong(fill -> fill.kwh().milliwattHours()).toArray(),
            fills.stream().map(fill -> Objects.toString(fill.ownPrice(), null)).toArray(String[]::new)
        };
    }

    /** A book holds no version that starts after its range. */
    private TariffBook tariffBook(FakeServices.Call call) {
        Given own = of(call.get("community"));
        Instant end = Instant.parse(call.get("to"));
        return new TariffBook(
                communities.require(call.get("community")).timeZone(),
                own.tariffs.stream()
                        .filter(tariff -> tariff.from() == null || tariff.from().isBefore(end))
                        .collect(groupingBy(Tariff::id)),
                new TreeMap<>(own.series));
    }

    private ReserveContract.Book reserveBook(FakeServices.Call call) {
        Validity range = new Validity(Instant.parse(call.get("from")), Instant.parse(call.get("to")));
        return new ReserveContract.Book(of(call.get("community")).reserves.values().stream()
                .filter(contract -> new Validity(contract.from(), contract.to()).overlaps(range))
                .toList());
    }

    private Given of(String communityId) {
        return given.computeIfAbsent(communityId, id -> new Given());
    }
}
