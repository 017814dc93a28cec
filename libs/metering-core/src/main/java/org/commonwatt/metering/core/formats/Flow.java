package org.commonwatt.metering.core.formats;

import java.util.List;
import java.util.Optional;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.files.BadValueException;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Span;
import org.jspecify.annotations.Nullable;

/** What a column or channel of a file counts. */
public enum Flow {
    IMPORT(Channel.IMPORT, null),
    EXPORT(Channel.EXPORT, null),
    /** Import where positive, export where negative. */
    NET(Channel.IMPORT, Channel.EXPORT),
    GENERATION(Channel.GENERATION, null),
    /** Charging where positive, discharging where negative. */
    BATTERY(Channel.BATTERY_CHARGE, Channel.BATTERY_DISCHARGE),
    BATTERY_CHARGE(Channel.BATTERY_CHARGE, null),
    BATTERY_DISCHARGE(Channel.BATTERY_DISCHARGE, null),
    /** Not active electrical energy, and left out. */
    OTHER(null, null);

    private final @Nullable Channel positive;
    private final @Nullable Channel negative;

    Flow(@Nullable Channel positive, @Nullable Channel negative) {
        this.positive = positive;
        this.negative = negative;
    }

    /** Adds the readings that a value of this flow stands for. */
    public void read(
            List<Measurement> into, String meterId, String register, Span span, long milliwattHours, Grade grade) {
        if (positive != null) {
            into.add(new Reading(
                    meterId,
                    positive,
                    register,
                    new Interval(
                            span.start(),
                            span.end(),
                            negative == null ? milliwattHours : Math.max(0, milliwattHours),
                            grade)));
        }
        if (negative != null) {
            into.add(new Reading(
                    meterId,
                    negative,
                    register,
                    new Interval(span.start(), span.end(), Math.max(0, -milliwattHours), grade)));
        }
    }

    /** Where its positive values go. */
    Optional<Channel> channel() {
        return Optional.ofNullable(positive);
    }

    /** The channel of a cumulative register of this flow. */
    Channel ofRegister() {
        if (positive == null || negative != null) {
            throw new BadValueException("a cumulative register must count in one direction");
        }
        return positive;
    }
}
