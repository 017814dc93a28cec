package org.commonwatt.market.auctions.replays;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.auctions.results.Publication;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.auctions.trading.Choices;
import org.commonwatt.market.auctions.trading.PlacedOrders;
import org.commonwatt.market.core.auction.Order;
import org.commonwatt.market.core.clearing.ClearedPeriod;
import org.commonwatt.market.core.clearing.Grid;
import org.commonwatt.market.core.clearing.MarketRules;
import org.commonwatt.market.core.clearing.MarketSession;
import org.commonwatt.market.core.clearing.Outlook;
import org.commonwatt.market.networks.flexibility.Grids;
import org.commonwatt.market.tariffs.Tariffs;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Runs the market over past periods, with the readings in place of forecasts. */
@Component
class ReplayJob implements JobHandler<PeriodRange> {
    /** Half of a large machine is left to the gates. */
    private static final int THREADS = Math.max(2, Runtime.getRuntime().availableProcessors() / 2);

    /** Periods of meters in one piece of work: few enough that its orders are garbage before they grow old. */
    private static final int CELLS_AT_ONCE = 2000;

    private final MeteringClient metering;
    private final MeteredEnergy metered;
    private final Tariffs tariffs;
    private final Grids grids;
    private final Choices choices;
    private final PlacedOrders orders;
    private final Results results;
    private final JdbcClient jdbc;
    private final Locks locks;

    ReplayJob(
            MeteringClient metering,
            MeteredEnergy metered,
            Tariffs tariffs,
            Grids grids,
            Choices choices,
            PlacedOrders orders,
            Results results,
            JdbcClient jdbc,
            Locks locks) {
        this.metering = metering;
        this.metered = metered;
        this.tariffs = tariffs;
        this.grids = grids;
        this.choices = choices;
        this.orders = orders;
        this.results = results;
        this.jdbc = jdbc;
        this.locks = locks;
    }

    @Override
    public String kind() {
        return "auction-replay";
    }

    @Override
    public Class<PeriodRange> inputType() {
        return PeriodRange.class;
    }

    @Override
    public ReplayTally.ReplayResult run(RunningJob job, PeriodRange range) {
        Community community = job.community();
        int replay = nextNumber(job);
        Roster roster = metering.roster(community);
        Publication publication = results.publication(community, replay, roster);
        ReplayTally tally = new ReplayTally();
        clear(community, roster, range, choices.rules(community), tally, cleared -> {
            publication.add(cleared);
            job.progress(range.indexOf(cleared.period().start()) / (double) range.count());
        });
        publication.flush();
        return tally.result(replay, range);
    }

    /** It stores nothing. */
    void clear(
            Community community,
            Roster roster,
            PeriodRange range,
            MarketRules rules,
            ReplayTally tally,
            Consumer<ClearedPeriod> visitor) {
        TariffBook book = tariffs.of(community, range);
        Grid grid = grids.during(community, range).preparedFor(range);
        ThreadLocal<MarketSession> sessions =
                ThreadLocal.withInitial(() -> MarketSession.replaying(roster, book, rules, grid));
        try (Pipeline<List<ClearedPeriod>> pipeline = new Pipeline<>(
                grid.linksPeriods(range) ? 1 : THREADS, periods -> periods.forEach(visitor.andThen(tally::add)))) {
            for (PeriodRange piece : MeteredEnergy.pieces(
                    community.calendar(), range, roster.meters().size())) {
                MeteredSeries series = metered.read(community, roster, piece);
                Map<Instant, List<Order>> placed = orders.between(community, piece.start(), piece.end());
                for (PeriodRange part : piece.split(
                        1 + CELLS_AT_ONCE / Math.max(1, roster.meters().size()))) {
                    int first = piece.indexOf(part.start());
                    for (int i = 0; i < part.count(); i++) {
                        checkInputs(roster, book, part.get(i), Outlook.metered(series, first + i), tally);
                    }
                    pipeline.add(() -> IntStream.range(0, part.count())
                            .mapToObj(i -> sessions.get()
                                    .clear(
                                            part.get(i),
                                            placed.getOrDefault(part.startOf(i), List.of()),
                                            Outlook.metered(series, first + i)))
                            .toList());
                }
            }
            pipeline.finish();
        }
    }

    private int nextNumber(RunningJob job) {
        locks.exclusive("replay", job.community().id());
        return jdbc.sql(
                        "INSERT INTO replay (community_id, number, job_id) SELECT :community, coalesce(max(number), 0) + 1, :job FROM replay WHERE community_id = :community RETURNING number")
                .param("community", job.community().id())
                .param("job", job.id())
                .query(Integer.class)
                .single();
    }

    /** A live gate must close whatever is missing; a replay can ask for a tariff first. */
    private static void checkInputs(
            Roster roster, TariffBook book, SettlementPeriod period, Outlook outlook, ReplayTally tally) {
        Set<String> priced = new HashSet<>();
        for (int number = 0; number < roster.meters().size(); number++) {
            Roster.Meter meter = roster.meters().get(number);
            Roster.Holding holding = meter.holdingAt(period.start());
            if (holding != null) {
                boolean present = outlook.net(number).isPresent();
                tally.reading(meter.id(), present);
                if (present
                        && priced.add(holding.tariffId())
                        && book.rates(holding.tariffId(), period.start()) == null) {
                    throw book.missing(holding, period.start());
                }
            }
        }
    }
}
