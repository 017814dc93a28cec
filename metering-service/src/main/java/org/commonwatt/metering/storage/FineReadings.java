package org.commonwatt.metering.storage;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Map;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.core.series.Track;
import org.springframework.stereotype.Component;

/** Readings at the resolution in which they came. */
@Component
public class FineReadings {
    private final Revisions revisions;

    FineReadings(Revisions revisions) {
        this.revisions = revisions;
    }

    /** All channels of the meters. One with nothing stored is left out. */
    public Map<Series, Track> day(Community community, LocalDate date, Collection<String> meterIds) {
        return revisions.day(
                community,
                date,
                community.calendar().day(date),
                meterIds.stream().map(id -> new Series(id, Channel.IMPORT)).collect(toSet()));
    }
}
