package org.commonwatt.contracts.balancing;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/**
 * What an auction asks of one meter for the network's sake. Energy is in milliwatt-hours, import positive.
 *
 * @param limitWatts for a limit, the most that the meter's whole connection may feed in or draw
 * @param plannedMwh what its response is measured from
 * @param changeMwh how much more it is to import; a limit that does not bind changes nothing
 * @param price for each kWh delivered: a reserve's utilisation price, or the compensation for curtailment
 */
public record NetworkAction(
        Kind kind,
        String networkId,
        String connection,
        String meterId,
        @Nullable String contractId,
        long limitWatts,
        long plannedMwh,
        long changeMwh,
        Price price) {

    /** In the order in which a meter's response is credited to them. */
    public enum Kind {
        RESERVE,
        /** What its batteries had to spare, which is not paid for. */
        STORAGE,
        EXPORT_LIMIT,
        IMPORT_LIMIT;

        public boolean isCall() {
            return this == RESERVE || this == STORAGE;
        }
    }

    /** An action, and how much of its change the meter shows. */
    public record Delivery(NetworkAction action, Energy delivered) {}

    /** Verifies one meter's actions of a period against its reading. Each kWh by which it departed from its plan counts for one action only. */
    public static List<Delivery> verify(List<NetworkAction> actions, long meteredMwh) {
        List<Delivery> deliveries = new ArrayList<>();
        long credited = 0;
        for (NetworkAction action : actions.stream()
                .sorted(comparing(NetworkAction::kind)
                        .thenComparing(one -> requireNonNullElse(one.contractId, one.networkId)))
                .toList()) {
            int sign = Long.signum(action.changeMwh);
            long delivered =
                    Math.max(0, Math.min(sign * action.changeMwh, sign * (meteredMwh - action.plannedMwh - credited)));
            credited += sign * delivered;
            deliveries.add(new Delivery(action, new Energy(delivered)));
        }
        return deliveries;
    }
}
