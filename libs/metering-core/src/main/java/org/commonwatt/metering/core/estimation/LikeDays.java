package org.commonwatt.metering.core.estimation;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Track;

/** What a series usually does at a time of day, from the measured days nearest to it. */
final class LikeDays {
    /** How far either side of a period its like days may lie. */
    static final int REACH_DAYS = 56;

    private static final int DAYS_AVERAGED = 4;

    private final Track track;
    private final ZoneId zone;
    private final boolean followsTheWeek;

    /** People follow the week and the local clock; the sun follows neither. */
    LikeDays(Track track, Channel channel, ZoneId zone) {
        this.track = track;
        this.followsTheWeek = channel == Channel.IMPORT;
        this.zone = followsTheWeek ? zone : ZoneOffset.UTC;
    }

    /** In milliwatt-hours a second. */
    OptionalDouble rate(int period) {
        OptionalDouble sameWeekday = followsTheWeek ? mean(period, 7) : OptionalDouble.empty();
        return sameWeekday.isPresent() ? sameWeekday : mean(period, 1);
    }

    private OptionalDouble mean(int period, int stepDays) {
        ZonedDateTime time = track.range().startOf(period).atZone(zone);
        return IntStream.rangeClosed(1, REACH_DAYS / stepDays)
                .flatMap(steps -> IntStream.of(-steps * stepDays, steps * stepDays))
                .map(days -> track.periodAt(time.plusDays(days).toEpochSecond()))
                .filter(other -> other >= 0
                        && other < track.range().count()
                        && track.grade(other).tier() == Grade.Tier.MEASURED)
                .limit(DAYS_AVERAGED)
                .mapToDouble(other -> track.milliwattHours(other)
                        / (double) track.spanOf(other).seconds())
                .average();
    }
}
