package org.commonwatt.market.core.clearing;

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
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Rates;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.core.auction.Order;
import org.commonwatt.market.core.bidding.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * Clears periods for one roster and one set of tariffs. For one thread.
 *
 * <p>A trade moves money, not energy, so the network is checked on whole positions, and the book is cleared on what the network allows. Only optional demand
 * depends on the clearing. Where there is any, clearing and check take turns until what was checked is what is bought.
 */
public final class MarketSession {

    /** After so many turns, optional demand is left out. */
    private static final int MAX_TURNS = 3;

    private final Roster roster;
    private final TariffBook tariffs;
    private final MarketRules rules;
    private final Grid grid;
    private final RecentActions recent;
    private @Nullable Placement latest;
    private final boolean isReplay;

    /** In a replay, each period's outlook is what was metered, so nobody buys more than that. */
    public MarketSession(
            Roster roster, TariffBook tariffs, MarketRules rules, Grid grid, RecentActions recent, boolean isReplay) {
        this.isReplay = isReplay;
        this.roster = roster;
        this.tariffs = tariffs;
        this.rules = rules;
        this.grid = grid;
        this.recent = recent;
    }

    /** For what was metered, with nothing asked of any meter yet. */
    public static MarketSession replaying(Roster roster, TariffBook tariffs, MarketRules rules, Grid grid) {
        return new MarketSession(roster, tariffs, rules, grid, new RecentActions(grid), true);
    }

    /** Empty if that network is not in force. */
    public Optional<Observation> observe(String networkId, SettlementPeriod period, Outlook readings) {
        return placementAt(period).checks().stream()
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
        boolean elastic = participants.stream()
                .anyMatch(participant -> participant.orders().stream().anyMatch(Order::optional));
        Book book = elastic ? Book.clear(rules.design(), participants, Order::energy) : null;
        List<NetworkReport> reports;
        for (int turn = 1; ; turn++) {
            Map<String, Energy> bought = book == null || turn > MAX_TURNS ? Map.of() : book.optionalPurchases();
            Function<Order, Energy> allowed = order -> bought.getOrDefault(order.id(), Energy.ZERO);
            participants.forEach(participant -> participant.assume(allowed));
            reports = placementAt(period).check(period, participants);
            if (book == null || turn > 1 || participants.stream().anyMatch(Participant::isRestrained)) {
                book = Book.clear(rules.design(), participants, allowed);
            }
            if (book.optionalPurchases().equals(bought)) {
                break;
            }
        }
        reports.forEach(report -> report.actions().forEach(action -> recent.add(period.start(), action)));
        // What remains was placed for a meter that has left the community since.
        Stream<OrderOutcome> orphans = placedByMeter.values().stream()
                .flatMap(List::stream)
                .map(order ->
                        new OrderOutcome(order, Energy.ZERO, Energy.ZERO, OrderOutcome.Reason.NOT_A_MEMBER, null));
        return new ClearedPeriod(
                period,
                book.price(),
                Stream.concat(book.outcomes().stream(), orphans).toList(),
                participants.stream().map(Participant::curtailed).reduce(Energy.ZERO, Energy::plus),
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
                GridPrices prices = backstops.apply(holding.tariffId()).orElse(null);
                List<Order> orders = placed.remove(meter.id());
                if (orders == null) {
                    orders = prices == null
                            ? List.of()
                            : standingOrders(
                                    meter.id(),
                                    rules.strategyOf(holding.memberId()),
                                    period,
                                    expected.orElse(0),
                                    prices,
                                    outlook.stores(number));
                }
                members.add(new Participant(
                        meter, holding.connection(), prices, orders, expected, outlook.stores(number), isReplay));
            } else if (expected.isPresent()) {
                meter.connectionAt(period.start())
                        .ifPresent(connection -> neighbours.add(new Participant(meter, connection, expected)));
            }
        }
        // After an exchange, the old meter still has a forecast on the new one's connection.
        neighbours.removeIf(neighbour ->
                members.stream().anyMatch(member -> member.connection().equalsIgnoreCase(neighbour.connection())));
        members.addAll(neighbours);
        return members;
    }

    private List<Order> standingOrders(
            String meterId,
            Strategy strategy,
            SettlementPeriod period,
            long net,
            GridPrices prices,
            Outlook.Stores stores) {
        if (net == 0) {
            return List.of();
        }
        Strategy.Expectation expectation = new Strategy.Expectation(
                period,
                new Energy(Math.abs(net)),
                prices,
                new Energy(Math.max(0, Math.min(-net, -stores.milliwattHours()))),
                stores.wearCost());
        List<Strategy.Block> blocks = net > 0 ? strategy.bids(expectation) : strategy.offers(expectation);
        List<Order> orders = new ArrayList<>(blocks.size());
        for (Strategy.Block block : blocks) {
            if (!(isReplay && block.optional())) {
                String id = Order.standingId(meterId);
                orders.add(new Order(
                        blocks.size() == 1 ? id : id + "/" + (orders.size() + 1),
                        meterId,
                        net > 0 ? Side.BUY : Side.SELL,
                        block.energy(),
                        block.price(),
                        block.optional()));
            }
        }
        return orders;
    }

    private Placement placementAt(SettlementPeriod period) {
        List<Feeder> inForce = grid.feeders().apply(period.start());
        if (latest == null || !latest.feeders().equals(inForce)) {
            latest = new Placement(inForce, grid, recent);
        }
        return latest;
    }
}
