package org.commonwatt.market.core.clearing;

import java.util.List;
import java.util.Optional;
import org.commonwatt.market.core.check.Condition;
import org.commonwatt.market.core.check.NetworkCheck;

/**
 * A feeder with one period's readings on it, and no remedy.
 *
 * @param condition empty if nothing was known or the power flow diverged. Otherwise the check stands solved for it
 * @param connections those with a reading
 */
public record Observation(
        Feeder feeder,
        NetworkCheck check,
        Optional<Condition> condition,
        List<Metered> connections,
        int assumedConnections) {

    /** A connection's mean power, import positive. */
    public record Metered(Feeder.Place place, double watts) {}
}
