package org.commonwatt.market.dso.status;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.auctions.results.NetworkStatus;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.auctions.trading.Outlooks;
import org.commonwatt.market.networks.Networks;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The status of each network by period: as its auction stored it, or else as forecast, or else undetermined. */
@Component
public class NetworkStatuses {
    private final Results results;
    private final Networks networks;
    private final Outlooks outlooks;

    NetworkStatuses(Results results, Networks networks, Outlooks outlooks) {
        this.results = results;
        this.networks = networks;
        this.outlooks = outlooks;
    }

    /** In order of period and network, with at least one for each period. Given a replay number, nothing is forecast. */
    public Stream<NetworkStatus> of(Community community, PeriodRange range, @Nullable Integer replay) {
        Map<Instant, List<NetworkStatus>> cleared = results.statuses(community, range, replay);
        Function<Instant, List<String>> networkIds = networks.ids(community);
        Map<Instant, List<NetworkStatus>> forecast =
                replay == null ? forecasts(community, range, cleared.keySet(), networkIds) : Map.of();
        return IntStream.range(0, range.count())
                .mapToObj(range::startOf)
                .flatMap(start -> Optional.ofNullable(cleared.getOrDefault(start, forecast.get(start)))
                        .orElseGet(() -> notCleared(start, networkIds.apply(start)))
                        .stream());
    }

    /** Only if the range has a period of the next 24 hours on a network that no auction has checked. */
    private Map<Instant, List<NetworkStatus>> forecasts(
            Community community, PeriodRange range, Set<Instant> cleared, Function<Instant, List<String>> networkIds) {
        PeriodRange horizon = outlooks.horizon(community);
        return IntStream.range(0, horizon.count())
                        .mapToObj(horizon::startOf)
                        .anyMatch(start -> !start.isBefore(range.start())
                                && start.isBefore(range.end())
                                && !cleared.contains(start)
                                && !networkIds.apply(start).isEmpty())
                ? outlooks.statuses(community)
                : Map.of();
    }

    private static List<NetworkStatus> notCleared(Instant start, List<String> networkIds) {
        return networkIds.isEmpty()
                ? List.of(NetworkStatus.withoutCheck(null, start))
                : networkIds.stream()
                        .map(id -> NetworkStatus.withoutCheck(id, start))
                        .toList();
    }
}
