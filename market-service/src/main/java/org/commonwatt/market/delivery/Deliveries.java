package org.commonwatt.market.delivery;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.clearing.Grid;
import org.commonwatt.market.clearing.MarketRules;
import org.commonwatt.market.clearing.MarketSession;
import org.commonwatt.market.clearing.Observation;
import org.commonwatt.market.clearing.Outlook;
import org.commonwatt.market.flexibility.Grids;
import org.commonwatt.market.results.Results;
import org.commonwatt.platform.balancing.NetworkAction;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.community.MeteredEnergy;
import org.commonwatt.platform.community.MeteredSeries;
import org.commonwatt.platform.community.MeteringClient;
import org.commonwatt.platform.community.Quality;
import org.commonwatt.platform.community.Roster;
import org.commonwatt.platform.prices.TariffBook;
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
