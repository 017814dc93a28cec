package org.commonwatt.market.dso.status;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.auctions.trading.Outlooks;
import org.commonwatt.market.core.check.ElementState;
import org.commonwatt.market.core.check.Loading;
import org.commonwatt.market.core.check.NetworkCheck;
import org.commonwatt.market.core.clearing.Feeder;
import org.commonwatt.market.dso.delivery.Deliveries;
import org.commonwatt.market.networks.Networks;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Solves a network for one period, as planned or as metered, to show the state of each element. */
@Component
class ElementStates {
    private record Solved(Feeder feeder, Loading loading) {}

    private final Results results;
    private final Networks networks;
    private final Outlooks outlooks;
    private final Deliveries deliveries;
    private final Clock clock;

    ElementStates(Results results, Networks networks, Outlooks outlooks, Deliveries deliveries, Clock clock) {
        this.results = results;
        this.networks = networks;
        this.outlooks = outlooks;
        this.deliveries = deliveries;
        this.clock = clock;
    }

    Stream<ElementState> of(Community community, String network, ElementParameters parameters) {
        networks.require(community, network);
        SettlementPeriod period = parameters.start() == null
                ? community.calendar().periodAt(clock.instant())
                : parameters.start().period("start", community.calendar());
        Solved solved = (parameters.byReadings()
                        ? metered(community, network, period)
                        : planned(community, network, period, parameters.replay()))
                .orElseThrow(() -> new ProblemException(
                        ProblemCode.NETWORK_UNDETERMINED,
                        Message.of("dso.no-power-flow").with("network", network).with("start", period.start())));
        return new NetworkCheck(solved.feeder().circuit(), solved.feeder().settings())
                .elements(solved.loading()).stream()
                        .filter(element -> parameters.kind() == null || element.kind() == parameters.kind());
    }

    private Optional<Solved> planned(
            Community community, String network, SettlementPeriod period, @Nullable Integer replay) {
        if (results.cleared(community, period.start(), period.end(), replay).isEmpty()) {
            return replay != null
                    ? Optional.empty()
                    : outlooks.report(community, network, period.start())
                            .flatMap(report -> report.condition()
                                    .map(condition -> new Solved(report.feeder(), condition.loading())));
        }
        return results.loading(community, network, period, replay)
                .map(stored -> new Solved(
                        networks.feeder(community, network, stored.version(), stored.settingsVersion()),
                        stored.loading()));
    }

    private Optional<Solved> metered(Community community, String network, SettlementPeriod period) {
        List<Solved> found = new ArrayList<>();
        deliveries.forEach(
                community,
                network,
                new PeriodRange(period.start(), period.length(), 1),
                null,
                delivered -> delivered
                        .observation()
                        .condition()
                        .ifPresent(condition ->
                                found.add(new Solved(delivered.observation().feeder(), condition.loading()))));
        return found.stream().findAny();
    }
}
