package org.commonwatt.billing.periods;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.billing.rules.BillingRules;
import org.commonwatt.billing.rules.RulesRegistry;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.prices.TrialAuctions;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.commonwatt.platform.clients.MeteringClient;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Calculations under methods and tariffs that were not in force, all on the same readings. */
@Component
public class Trials {
    /** Up to so many meter-periods are read once and kept. */
    private static final long CELLS_KEPT = 4_000_000;

    private final MeteringClient metering;
    private final MarketClient market;
    private final MeteredEnergy metered;
    private final ClearedTrades cleared;
    private final InputSource source;
    private final Calculator calculator;
    private final RulesRegistry registry;

    Trials(
            MeteringClient metering,
            MarketClient market,
            MeteredEnergy metered,
            ClearedTrades cleared,
            InputSource source,
            Calculator calculator,
            RulesRegistry registry) {
        this.metering = metering;
        this.market = market;
        this.metered = metered;
        this.cleared = cleared;
        this.source = source;
        this.calculator = calculator;
        this.registry = registry;
    }

    public Bench over(Community community, PeriodRange range) {
        return new Bench(community, range);
    }

    /** One community's time, as it was read when the study began. */
    public final class Bench {
        private final Community community;
        private final PeriodRange range;
        private final Roster roster;
        private final BillingRules rules = registry.newest();
        private final Map<PeriodRange, MeteredSeries> kept = new ConcurrentHashMap<>();

        private Bench(Community community, PeriodRange range) {
            this.community = community;
            this.range = range;
            roster = metering.roster(community).within(range);
        }

        public Set<String> members() {
            return roster.meters().stream()
                    .flatMap(meter -> meter.holdings().stream())
                    .map(Roster.Holding::memberId)
                    .collect(toSet());
        }

        /** With {@code marketSettings}, the auctions are cleared anew under those. */
        public Calculation of(
                SharingMethod method, Terms terms, @Nullable String tariffId, @Nullable JsonNode marketSettings) {
            Inputs inputs = source.of(community, roster.onTariff(tariffId), range, method);
            return calculator.of(
                    rules,
                    community,
                    inputs,
                    method,
                    terms,
                    this::readings,
                    piece -> marketSettings == null
                            ? cleared.read(community, piece, inputs)
                            : trades(new TrialAuctions.Request(piece, marketSettings, tariffId)));
        }

        private MeteredSeries readings(PeriodRange piece) {
            return (long) range.count() * roster.meters().size() > CELLS_KEPT
                    ? metered.read(community, roster, piece, rules.channels())
                    : kept.computeIfAbsent(piece, key -> metered.read(community, roster, piece, rules.channels()));
        }

        private Map<Instant, ClearedTrades.Trades> trades(TrialAuctions.Request request) {
            return market.trialAuctions(community, request).stream()
                    .collect(toMap(TrialAuctions.Auction::start, auction -> {
                        ClearedTrades.Trades trades =
                                new ClearedTrades.Trades(auction.price(), new HashMap<>(), new HashMap<>());
                        auction.fills()
                                .forEach(fill -> trades.add(fill.meterId(), fill.side(), fill.kwh(), fill.ownPrice()));
                        return trades;
                    }));
        }
    }
}
