package org.commonwatt.market.clearing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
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
    private final Grid grid;
    private final RecentActions recent;
    private final AuctionDesign auction = new DoubleAuction();
    private final Map<List<Feeder>, List<FeederCheck>> checks = new HashMap<>();

    private final boolean isReplay;

    /** In a replay, each period's outlook is what was metered. */
    public MarketSession(Roster roster, TariffBook tariffs, Grid grid, RecentActions recent, boolean isReplay) {
        this.isReplay = isReplay;
        this.roster = roster;
        this.tariffs = tariffs;
        this.grid = grid;
        this.recent = recent;
    }

    /** Empty if that network is not in force. */
    public Optional<Observation> observe(String networkId, SettlementPeriod period, Outlook readings) {
        return checksAt(period).stream()
                .filter(check -> check.networkId().equals(networkId))
                .findAny()
                .map(check -> check.observe(
                        period, participants(period, new HashMap<>(), readings, tariffId -> Optional.empty())));
    }

    public ClearedPeriod clear(SettlementPeriod period, List<Order> placed, Outlook outlook) {
        Map<String, List<Order>> placedByMeter =
                placed.stream().collect(groupingBy(Order::meterId, TreeMap::new, Collectors.toList()));
        Map<String, Optional<GridPrices>> usedTariffs = new TreeMap<>();
        List<Participant> participants = participants(
                period,
                placedByMeter,
                outlook,
                tariffId -> usedTariffs.computeIfAbsent(
                        tariffId,
                        id -> Optional.ofNullable(tariffs.rates(id, period.start()))
                                .map(Rates::backstop)));
        List<NetworkReport> reports = checkNetworks(period, participants);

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

    /** The members, who take their orders out of the map, and then the meters that no member holds. */
    private List<Participant> participants(
            SettlementPeriod period,
            Map<String, List<Order>> placed,
            Outlook outlook,
            Function<String, Optional<GridPrices>> backstops) {
        List<Participant> members = new ArrayList<>();
        List<Participant> neighbours = new ArrayList<>();
        for (int number = 0; number < roster.meters().size(); number++) {
            Roster.Meter meter = roster.meters().get(number);
            Roster.Holding holding = meter.holdingAt(period.start());
            OptionalLong expected = outlook.net(number);
            if (holding != null) {
                members.add(new Participant(
                        meter.id(),
                        holding.connection(),
                        backstops.apply(holding.tariffId()).orElse(null),
                        requireNonNullElse(placed.remove(meter.id()), List.of()),
                        expected,
                        isReplay));
            } else if (expected.isPresent()) {
                meter.connectionAt(period.start())
                        .ifPresent(connection -> neighbours.add(new Participant(meter.id(), connection, expected)));
            }
        }
        // After an exchange, the old meter still has a forecast on the new one's connection.
        neighbours.removeIf(neighbour ->
                members.stream().anyMatch(member -> member.connection().equalsIgnoreCase(neighbour.connection())));
        members.addAll(neighbours);
        return members;
    }

    private List<NetworkReport> checkNetworks(SettlementPeriod period, List<Participant> participants) {
        List<FeederCheck> inForce = checksAt(period);
        List<Participant> unplaced = new ArrayList<>(participants);
        inForce.forEach(
                feeder -> unplaced.removeIf(participant -> !participant.isMember() || feeder.carries(participant)));
        return inForce.stream()
                .map(feeder -> feeder.run(period, participants, unplaced.size()))
                .toList();
    }

    private List<FeederCheck> checksAt(SettlementPeriod period) {
        return checks.computeIfAbsent(
                grid.feeders().apply(period.start()),
                feeders -> feeders.stream()
                        .map(feeder -> new FeederCheck(feeder, feeders, grid, recent))
                        .toList());
    }
}
