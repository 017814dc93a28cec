package org.commonwatt.market.core.envelope;

import org.commonwatt.market.core.check.Instruction;
import org.jspecify.annotations.Nullable;

/**
 * The most that a connection may draw, and the most that it may feed in.
 *
 * @param brokenAt an element at which the network can break a limit even if no member draws or feeds in anything
 */
public record Envelope(
        long importWatts, long exportWatts, @Nullable String brokenAt) {

    /** A member's connection: the load that it is on, and the most that it is built for. */
    public record Connection(int load, long importWatts, long exportWatts) {}

    public boolean guaranteed() {
        return brokenAt == null;
    }

    public Envelope atMost(long imports, long exports) {
        return new Envelope(Math.min(importWatts, imports), Math.min(exportWatts, exports), brokenAt);
    }

    public Envelope atMost(Instruction.Direction direction, long watts) {
        return direction == Instruction.Direction.IMPORT ? atMost(watts, exportWatts) : atMost(importWatts, watts);
    }

    public long watts(Instruction.Direction direction) {
        return direction == Instruction.Direction.IMPORT ? importWatts : exportWatts;
    }
}
