package org.commonwatt.contracts.community;

import java.time.Instant;
import java.util.Arrays;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.PeriodRange;
import org.jspecify.annotations.Nullable;

/** The import and export of some meters over a range of periods. Meters and periods are addressed by number. */
public final class MeteredSeries {
    private static final int CHANNELS = Channel.values().length;

    private final PeriodRange range;
    private final int meters;

    /** For each channel once it has a value: all meters of one period side by side, which is the order in which they are read. */
    private final long[][] milliwattHours = new long[CHANNELS][];

    private final byte[][] qualities = new byte[CHANNELS][];
    private final int[] unmeteredPeriods;

    public MeteredSeries(PeriodRange range, int meters) {
        this.range = range;
        this.meters = meters;
        unmeteredPeriods = new int[CHANNELS * meters];
    }

    public PeriodRange range() {
        return range;
    }

    /** Whether the channel has a value, however incomplete. One that is not metered has none, but counts as zero. */
    public boolean hasReading(int meter, Channel channel, int period) {
        return stored(meter, channel, period) != Quality.MISSING;
    }

    /** The worse of import and export. */
    public Quality quality(int meter, int period) {
        return quality(meter, Channel.IMPORT, period).worst(quality(meter, Channel.EXPORT, period));
    }

    public Quality quality(int meter, Channel channel, int period) {
        return period < unmeteredPeriods[row(meter, channel)] ? Quality.ACTUAL : stored(meter, channel, period);
    }

    /** The quality of the channel's value, whatever is marked as unmetered. With no value it is actual: a known zero. */
    public Quality qualityIfRead(int meter, Channel channel, int period) {
        Quality stored = stored(meter, channel, period);
        return stored == Quality.MISSING ? Quality.ACTUAL : stored;
    }

    /** Whether the channel is not metered yet at this period, but is later. */
    public boolean startsLater(int meter, Channel channel, int period) {
        return period < unmeteredPeriods[row(meter, channel)]
                && unmeteredPeriods[row(meter, channel)] != Integer.MAX_VALUE;
    }

    /** Check the quality first: a missing value is not a zero. */
    public Energy energy(int meter, Channel channel, int period) {
        if (quality(meter, channel, period) == Quality.MISSING) {
            throw new IllegalStateException("There is no reading at " + range.startOf(period));
        }
        long[] values = milliwattHours[index(channel)];
        return values == null ? Energy.ZERO : new Energy(values[period * meters + meter]);
    }

    /** Import less export, in milliwatt-hours. */
    public long net(int meter, int period) {
        return energy(meter, Channel.IMPORT, period).milliwattHours()
                - energy(meter, Channel.EXPORT, period).milliwattHours();
    }

    /** Lays a stored run of periods over what is there. */
    public void overlay(int meter, Channel channel, Instant start, long[] values, String letters) {
        int row = index(channel);
        if (qualities[row] == null) {
            milliwattHours[row] = new long[Math.multiplyExact(range.count(), meters)];
            qualities[row] = new byte[milliwattHours[row].length];
            Arrays.fill(qualities[row], (byte) Quality.MISSING.letter());
        }
        int offset = range.indexOf(start);
        for (int i = Math.max(0, -offset); i < values.length && offset + i < range.count(); i++) {
            milliwattHours[row][(offset + i) * meters + meter] = values[i];
            qualities[row][(offset + i) * meters + meter] = (byte) letters.charAt(Math.min(i, letters.length() - 1));
        }
    }

    /** Marks the channel as not metered before the instant, or at all, which makes it zero rather than missing. */
    public void unmeteredBefore(int meter, Channel channel, @Nullable Instant instant) {
        unmeteredPeriods[row(meter, channel)] = instant == null ? Integer.MAX_VALUE : range.indexOf(instant);
    }

    private Quality stored(int meter, Channel channel, int period) {
        byte[] letters = qualities[index(channel)];
        return letters == null ? Quality.MISSING : Quality.of((char) letters[period * meters + meter]);
    }

    @SuppressWarnings("EnumOrdinal") // Only ever an index within this object.
    private static int index(Channel channel) {
        return channel.ordinal();
    }

    private static int row(int meter, Channel channel) {
        return CHANNELS * meter + index(channel);
    }
}
