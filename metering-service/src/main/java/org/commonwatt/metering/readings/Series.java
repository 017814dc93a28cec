package org.commonwatt.metering.readings;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import org.commonwatt.platform.community.Channel;

/** One channel of one meter. */
record Series(String meterId, Channel channel) implements Comparable<Series> {
    private static final Comparator<Series> ORDER = comparing(Series::meterId).thenComparing(Series::channel);

    @Override
    public int compareTo(Series other) {
        return ORDER.compare(this, other);
    }
}
