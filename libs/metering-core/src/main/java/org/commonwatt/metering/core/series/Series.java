package org.commonwatt.metering.core.series;

import org.commonwatt.contracts.community.Channel;

/** One channel of one meter. */
public record Series(String meterId, Channel channel) implements Comparable<Series> {
    public String letter() {
        return String.valueOf(channel.letter());
    }

    @Override
    public int compareTo(Series other) {
        int byMeter = meterId.compareTo(other.meterId);
        return byMeter != 0 ? byMeter : channel.compareTo(other.channel);
    }
}
