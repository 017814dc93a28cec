package org.commonwatt.kernel;

import java.time.Duration;
import java.time.Instant;

/** The interval {@code [start, end)} for which one auction clears and one position is settled. */
public record SettlementPeriod(Instant start, Duration length) {
    private static final double MILLIWATT_HOURS_PER_JOULE = 1 / 3.6;

    public Instant end() {
        return start.plus(length);
    }

    /** The mean power of so much energy over this period, keeping its sign. */
    public double watts(long milliwattHours) {
        return milliwattHours / MILLIWATT_HOURS_PER_JOULE / length.toSeconds();
    }

    /** The energy of a steady power over this period, rounded down. */
    public Energy energyAt(long watts) {
        return new Energy(Math.multiplyExact(watts, length.toSeconds() * 1000) / 3600);
    }
}
