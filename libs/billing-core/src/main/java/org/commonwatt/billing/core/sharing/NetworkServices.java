package org.commonwatt.billing.core.sharing;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.kernel.Apportionment;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.SettlementPeriod;

/** Pays for reserve out of the DSO's account, and for curtailment out of the members', as far as the meters show them. An estimate shows nothing. */
public final class NetworkServices {

    /** The decimals of the parts into which compensation is split. */
    private static final int SCALE = 9;

    private final List<ReserveContract> contracts;
    private final ZoneId zone;

    public NetworkServices(List<ReserveContract> contracts, ZoneId zone) {
        this.contracts = contracts;
        this.zone = zone;
    }

    public List<Share> shares(SettlementPeriod period, List<Position> positions, List<NetworkAction> actions) {
        List<ReserveContract> ready = contracts.stream()
                .filter(contract -> contract.readyAt(period.start(), zone).isPresent())
                .toList();
        if (ready.isEmpty() && actions.isEmpty()) {
            return List.of();
        }
        Map<String, List<ReserveContract>> readyByMeter = ready.stream().collect(groupingBy(ReserveContract::meterId));
        Map<String, List<NetworkAction>> actionsByMeter = actions.stream().collect(groupingBy(NetworkAction::meterId));
        List<Share> shares = new ArrayList<>();
        for (int place = 0; place < positions.size(); place++) {
            Position position = positions.get(place);
            for (ReserveContract contract :
                    readyByMeter.getOrDefault(position.site().meterId(), List.of())) {
                shares.add(Share.charge(
                        place,
                        LineKind.RESERVE_AVAILABILITY,
                        contract.availabilityPrice()
                                .times(period.energyAt(contract.watts()))
                                .negated()));
            }
            List<NetworkAction> own = actionsByMeter.get(position.site().meterId());
            if (own != null && !position.estimated()) {
                addDeliveries(shares, place, position, own);
            }
        }
        addContributions(shares, positions.size());
        return shares;
    }

    /** A discharge is the last energy out, so as much of it as the meter exported is export that the DSO buys. */
    private static void addDeliveries(List<Share> shares, int place, Position position, List<NetworkAction> actions) {
        long net = position.imported().milliwattHours() - position.exported().milliwattHours();
        Energy exported = new Energy(Math.max(0, -net));
        for (NetworkAction.Delivery delivery : NetworkAction.verify(actions, net)) {
            NetworkAction action = delivery.action();
            Energy fedIn = action.kind() == NetworkAction.Kind.RESERVE && action.changeMwh() < 0
                    ? exported.min(delivery.delivered())
                    : Energy.ZERO;
            Energy rest = delivery.delivered().minus(fedIn);
            exported = exported.minus(fedIn);
            if (!fedIn.isZero()) {
                shares.add(Share.at(action.price(), place, LineKind.RESERVE_EXPORT, fedIn));
            }
            if (!rest.isZero() && action.kind() == NetworkAction.Kind.RESERVE) {
                shares.add(Share.at(Price.ZERO.minus(action.price()), place, LineKind.RESERVE_RESPONSE, rest));
            } else if (!rest.isZero() && !action.price().equals(Price.ZERO)) {
                shares.add(new Share(
                        place,
                        LineKind.CURTAILMENT_COMPENSATION,
                        rest,
                        Price.ZERO,
                        new Money(action.price()
                                .times(rest)
                                .amount()
                                .setScale(SCALE, RoundingMode.HALF_EVEN)
                                .negate())));
            }
        }
    }

    /** In equal parts on all meters of the period. */
    private static void addContributions(List<Share> shares, int positions) {
        Money paid = Money.sum(shares.stream()
                        .filter(share -> share.kind() == LineKind.CURTAILMENT_COMPENSATION)
                        .map(Share::amount))
                .negated();
        if (!paid.isZero()) {
            long[] parts = Apportionment.split(
                    paid.amount().movePointRight(SCALE).longValueExact(),
                    LongStream.generate(() -> 1).limit(positions).toArray());
            for (int place = 0; place < positions; place++) {
                shares.add(Share.charge(
                        place, LineKind.CURTAILMENT_CONTRIBUTION, new Money(BigDecimal.valueOf(parts[place], SCALE))));
            }
        }
    }
}
