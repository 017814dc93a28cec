package org.commonwatt.metering.storage;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Quality;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.core.series.Track;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Everything that has happened to one period of one meter. */
@Component
public class Histories {
    /** A period's value in one channel, and what it replaced. */
    public record ReadingVersion(
            int revision,
            Instant recordedAt,
            Source source,

            @Schema(description = "The import that brought it, that it was estimated after, or that was withdrawn.")
            @Nullable
            String importId,

            Channel channel,

            @Schema(description = "Null where the value was taken away.") @Nullable
            Energy kwh,

            Quality quality,

            @Schema(description = "How it came about, more exactly than `quality` says.")
            Grade method,

            @Nullable Energy replacedKwh,
            Quality replacedQuality) {}

    private final Revisions revisions;

    Histories(Revisions revisions) {
        this.revisions = revisions;
    }

    /** Oldest first. */
    public List<ReadingVersion> of(Community community, String meterId, SettlementPeriod period) {
        List<ReadingVersion> versions = new ArrayList<>();
        for (Channel channel : Channel.values()) {
            Track track = Revisions.emptyTrack(community, Span.of(period.start(), period.end()));
            int index = track.range().indexOf(period.start());
            for (Revisions.Change change : revisions.changes(community, new Series(meterId, channel), track)) {
                Track before = track.copy();
                change.layer().layOver(track);
                if (!before.intervals(index).equals(track.intervals(index))) {
                    versions.add(new ReadingVersion(
                            change.revision(),
                            change.recordedAt(),
                            change.source(),
                            change.importId(),
                            channel,
                            energy(track, index),
                            track.grade(index).quality(),
                            track.grade(index),
                            energy(before, index),
                            before.grade(index).quality()));
                }
            }
        }
        versions.sort(Comparator.comparingInt(ReadingVersion::revision));
        return versions;
    }

    private static @Nullable Energy energy(Track track, int period) {
        return track.grade(period) == Grade.MISSING ? null : new Energy(track.milliwattHours(period));
    }
}
