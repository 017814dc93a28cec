package org.commonwatt.market.clearing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Rates;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.auction.AuctionDesign;
import org.commonwatt.market.auction.BookEntry;
import org.commonwatt.market.auction.Clearing;
import org.commonwatt.market.auction.DoubleAuction;
import org.commonwatt.market.auction.Order;
import org.commonwatt.platform.community.Roster;
import org.commonwatt.platform.prices.TariffBook;

/**
 * Clears periods for one roster and one set of tariffs. For one thread.
 *
 * <p>A trade moves money, not energy, so the network is checked on whole positions before the book is cleared, and the
 * book is cleared once, on what the network allows.
 */
public final class MarketSession {
    private final Roster roster;
    private final TariffBook tariffs;
    private final Function<Instant, List<Feeder>> feeders;
    private final AuctionDesign auction = new DoubleAuction();
    private final Map<Feeder, FeederCheck> checks = new HashMap<>();

    private final boolean isReplay;

    /** In a replay, each period's outlook is what was metered. */
    public MarketSession(Roster roster, TariffBook tariffs, Function<Instant, List<Feeder>> feeders, boolean isReplay) {
        this.isReplay = isReplay;
        this.roster = roster;
        this.tariffs = tariffs;
        this.feeders = feeders;
    }

    public ClearedPeriod clear(SettlementPeriod period, List<Order> placed, Outlook outlook) {
        Map<String, List<Order>> placedByMeter =
                placed.stream().collect(groupingBy(Order::meterId, TreeMap::new, Collectors.toList()));
        Map<String, Optional<GridPrices>> usedTariffs = new TreeMap<>();
        List<Participant> participants = new ArrayList<>();
        List<Participant> neighbours = new ArrayList<>();
        for (int number = 0; number < roster.meters().size(); number++) {
            Roster.Meter meter = roster.meters().get(number);
            Roster.Holding holding = meter.holdingAt(period.start());
            if (holding != null) {
                Optional<GridPrices> backstop = usedTariffs.computeIfAbsent(
                        holding.tariffId(),
                        id -> Optional.ofNullable(tariffs.rates(id, period.start()))
                                .map(Rates::backstop));
                participants.add(new Participant(
                        meter.id(),
                        holding.connection(),
                        backstop.orElse(null),
                        requireNonNullElse(placedByMeter.remove(meter.id()), List.of()),
                        outlook.net(number),
                        isReplay));
            } else if (outlook.net(number).isPresent()) {
                OptionalLong expected = outlook.net(number);
                meter.connectionAt(period.start())
                        .ifPresent(connection -> neighbours.add(new Participant(meter.id(), connection, expected)));
            }
        }
        List<NetworkReport> reports = checkNetworks(period, participants, neighbours);

        List<BookEntry> book = new ArrayList<>();
        List<OrderOutcome> outcomes = new ArrayList<>();
        for (Participant participant : participants) {
            participant.forEachOrder((order, curtailed) -> {
                book.add(new BookEntry(order.withEnergy(order.energy().minus(curtailed)), participant.grid()));
                outcomes.add(new OrderOutcome(order, Energy.ZERO, curtailed));
            });
        }
        Clearing clearing = auction.clear(book);
        for (int i = 0; i < outcomes.size(); i++) {
            outcomes.set(
                    i,
                    new OrderOutcome(
                            outcomes.get(i).order(),
                            clearing.filled().get(i),
                            outcomes.get(i).curtailed()));
        }
        // What remains was placed for a meter that has left the community since.
        placedByMeter
                .values()
                .forEach(orders ->
                        orders.forEach(order -> outcomes.add(new OrderOutcome(order, Energy.ZERO, Energy.ZERO))));
        Energy curtailed = participants.stream().map(Participant::curtailed).reduce(Energy.ZERO, Energy::plus);
        return new ClearedPeriod(
                period,
                clearing.price(),
                outcomes,
                curtailed,
                reports,
                usedTariffs.keySet().stream()
                        .flatMap(id -> tariffs.versions(id, period.start()))
                        .toList());
    }

    private List<NetworkReport> checkNetworks(
            SettlementPeriod period, List<Participant> participants, List<Participant> neighbours) {
        // After an exchange, the old meter still has a forecast on the new one's connection.
        neighbours.removeIf(neighbour ->
                participants.stream().anyMatch(member -> member.connection().equalsIgnoreCase(neighbour.connection())));
        List<Participant> all =
                Stream.concat(participants.stream(), neighbours.stream()).toList();
        List<FeederCheck> inForce = feeders.apply(period.start()).stream()
                .map(feeder -> checks.computeIfAbsent(feeder, FeederCheck::new))
                .toList();
        List<Participant> unplaced = new ArrayList<>(participants);
        inForce.forEach(feeder -> unplaced.removeIf(feeder::carries));
        return inForce.stream()
                .map(feeder -> feeder.run(period, all, unplaced.size()))
                .toList();
    }
}
