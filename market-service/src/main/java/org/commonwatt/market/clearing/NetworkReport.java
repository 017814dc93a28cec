package org.commonwatt.market.clearing;

import java.util.List;
import org.commonwatt.kernel.Energy;
import org.commonwatt.market.check.NetworkVerdict;

/**
 * The check of one feeder in one period.
 *
 * @param assumedConnections loads with no meter, or with a meter of which nothing was known
 * @param unplacedMeters meters on none of the community's networks, and so in no check
 */
public record NetworkReport(
        Feeder feeder,
        NetworkVerdict verdict,
        Energy curtailed,
        List<Limit> limits,
        int assumedConnections,
        int unplacedMeters) {
    /** The most that a connection may feed in. */
    public record Limit(String connection, long watts) {}
}
