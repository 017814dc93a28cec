package org.commonwatt.market.core.clearing;

import java.util.List;
import java.util.Optional;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.market.core.check.Condition;
import org.commonwatt.market.core.check.NetworkVerdict;

/**
 * The check of one feeder in one period.
 *
 * @param assumedConnections loads with no meter, or with a meter of which nothing was known
 * @param unplacedMeters meters on none of the community's networks, and so in no check
 */
public record NetworkReport(
        Feeder feeder,
        NetworkVerdict verdict,
        List<NetworkAction> actions,
        int assumedConnections,
        int unplacedMeters) {

    /** With the actions taken. */
    public Optional<Condition> condition() {
        if (verdict instanceof NetworkVerdict.Constrained constrained) {
            return Optional.of(constrained.remedied());
        }
        return verdict instanceof NetworkVerdict.WithinLimits within
                ? Optional.of(within.condition())
                : Optional.empty();
    }
}
