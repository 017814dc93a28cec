package org.commonwatt.market.dso.delivery;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.contracts.community.Quality;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.core.clearing.Grid;
import org.commonwatt.market.core.clearing.MarketRules;
import org.commonwatt.market.core.clearing.MarketSession;
import org.commonwatt.market.core.clearing.Observation;
import org.commonwatt.market.core.clearing.Outlook;
import org.commonwatt.market.networks.flexibility.Grids;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.commonwatt.platform.clients.MeteringClient;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Works deliveries out from today's readings whenever they are asked for, so that corrections show. */
@Component
public class Deliveries {

    /** {@code actions} are those of the period's auction on this network, and {@code readings} gives what each meter's own reading verifies. */
    public record Delivered(
            SettlementPeriod period,
            Observation observation,
            List<NetworkAction> actions,
            Function<String, OptionalLong> readings) {}

    private final Grids grids;
    private final Results results;
    private final MeteringClient metering;
    private final MeteredEnergy metered;

    Deliveries(Grids grids, Results results, MeteringClient metering, MeteredEnergy metered) {
        this.grids = grids;
        this.results = results;
        this.metering = metering;
        this.metered = metered;
    }

    /** For each period in which the network is in force. An observation holds only during its visit. */
    public void forEach(
            Community community,
            String networkId,
            PeriodRange range,
            @Nullable Integer replay,
            Consumer<Delivered> visitor) {
        Roster roster = metering.roster(community);
        Map<String, Integer> numbers = roster.meterNumbers();
        Grid grid = grids.during(community, range);
        MarketSession session = MarketSession.replaying(
                roster, new TariffBook(grid.zone(), Map.of(), Map.of()), MarketRules.DEFAULTS, grid);
        for (PeriodRange piece : MeteredEnergy.pieces(
                community.calendar(), range, roster.meters().size())) {
            MeteredSeries series = metered.read(community, roster, piece);
            Map<Instant, List<NetworkAction>> actions = results.actions(community, piece, replay);
            for (int i = 0; i < piece.count(); i++) {
                int index = i;
                SettlementPeriod period = piece.get(i);
                session.observe(networkId, period, Outlook.metered(series, i))
                        .ifPresent(observation -> visitor.accept(new Delivered(
                                period,
                                observation,
                                actions.getOrDefault(period.start(), List.of()).stream()
                                        .filter(action -> action.networkId().equals(networkId))
                                        .toList(),
                                meterId -> Stream.ofNullable(numbers.get(meterId))
                                        .filter(meter ->
                                                series.quality(meter, index).compareTo(Quality.ESTIMATED) < 0)
                                        .mapToLong(meter -> series.net(meter, index))
                                        .findAny())));
            }
        }
    }
}
