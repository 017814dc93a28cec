package org.commonwatt.platform.community;

import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Stream;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.PeriodRange;

/** The import and export of some meters over a range of periods. Meters and periods are addressed by number. */
public final class MeteredSeries {
    private final PeriodRange range;
    private final long[][] milliwattHours;
    private final Quality[][] qualities;
    private final int[] unmeteredPeriods;

    MeteredSeries(PeriodRange range, int meters) {
        this.range = range;
        milliwattHours = new long[2 * meters][range.count()];
        qualities = new Quality[2 * meters][range.count()];
        unmeteredPeriods = new int[2 * meters];
        Stream.of(qualities).forEach(series -> Arrays.fill(series, Quality.MISSING));
    }

    public PeriodRange range() {
        return range;
    }

    /** Whether either channel has a value, however incomplete. */
    public boolean hasReading(int meter, int period) {
        return isRead(meter, Channel.IMPORT, period) || isRead(meter, Channel.EXPORT, period);
    }

    /** The worse of the two channels. */
    public Quality quality(int meter, int period) {
        return quality(meter, Channel.IMPORT, period).worst(quality(meter, Channel.EXPORT, period));
    }

    public Quality quality(int meter, Channel channel, int period) {
        return period < unmeteredPeriods[row(meter, channel)] ? Quality.ACTUAL : qualities[row(meter, channel)][period];
    }

    /** Check the quality first: a missing value is not a zero. */
    public Energy energy(int meter, Channel channel, int period) {
        if (quality(meter, channel, period) == Quality.MISSING) {
            throw new IllegalStateException("There is no reading at " + range.startOf(period));
        }
        return new Energy(milliwattHours[row(meter, channel)][period]);
    }

    /** Import less export, in milliwatt-hours. */
    public long net(int meter, int period) {
        return energy(meter, Channel.IMPORT, period).milliwattHours()
                - energy(meter, Channel.EXPORT, period).milliwattHours();
    }

    /** Lays a stored run of periods over what is there. */
    void overlay(int meter, Channel channel, Instant start, long[] values, String letters) {
        int offset = range.indexOf(start);
        for (int i = Math.max(0, -offset); i < values.length && offset + i < range.count(); i++) {
            milliwattHours[row(meter, channel)][offset + i] = values[i];
            qualities[row(meter, channel)][offset + i] = Quality.of(letters.charAt(i));
        }
    }

    /** Marks the channel as not metered before the instant, which makes it zero rather than missing. */
    void unmeteredBefore(int meter, Channel channel, Instant instant) {
        unmeteredPeriods[row(meter, channel)] = range.indexOf(instant);
    }

    private boolean isRead(int meter, Channel channel, int period) {
        return qualities[row(meter, channel)][period] != Quality.MISSING;
    }

    private static int row(int meter, Channel channel) {
        return 2 * meter + (channel == Channel.IMPORT ? 0 : 1);
    }
}
