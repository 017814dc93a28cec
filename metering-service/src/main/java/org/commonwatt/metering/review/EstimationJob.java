package org.commonwatt.metering.review;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Validity;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.members.Holdings;
import org.commonwatt.metering.storage.Channels;
import org.commonwatt.metering.storage.Estimates;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Estimates what is missing while members held their meters, so that a time can be billed before all its readings have come. */
@Component
class EstimationJob implements JobHandler<EstimationJob.Input> {
    record Input(PeriodRange range, @Nullable String meterId) {}

    private final Holdings holdings;
    private final Channels channels;
    private final Estimates estimates;

    EstimationJob(Holdings holdings, Channels channels, Estimates estimates) {
        this.holdings = holdings;
        this.channels = channels;
        this.estimates = estimates;
    }

    @Override
    public String kind() {
        return "estimation";
    }

    @Override
    public Class<Input> inputType() {
        return Input.class;
    }

    @Override
    public Estimates.Outcome run(RunningJob job, Input input) {
        Community community = job.community();
        Map<String, Roster.Meter> meters = holdings.all(community).stream()
                .filter(meter -> input.meterId() == null || meter.id().equals(input.meterId()))
                .collect(toMap(Roster.Meter::id, meter -> meter));
        SortedMap<Series, Span> known = channels.of(community, meters.keySet());
        SortedMap<Series, List<Span>> wanted = new TreeMap<>();
        known.forEach((series, span) -> {
            // Only import is taken to have flowed before its first reading.
            boolean fromTheStart = series.channel() == Channel.IMPORT
                    || (series.channel() == Channel.EXPORT
                            && !known.containsKey(new Series(series.meterId(), Channel.IMPORT)));
            List<Span> held = requireNonNull(meters.get(series.meterId())).holdings().stream()
                    .flatMap(holding ->
                            holding
                                    .validity()
                                    .within(new Validity(
                                            input.range().start(), input.range().end()))
                                    .stream())
                    .map(time ->
                            community.calendar().overlapping(requireNonNull(time.from()), requireNonNull(time.to())))
                    .map(range -> Span.of(range.start(), range.end())
                            .within(new Span(fromTheStart ? Long.MIN_VALUE : span.start(), Long.MAX_VALUE)))
                    .filter(part -> part.seconds() > 0)
                    .toList();
            if (!held.isEmpty()) {
                wanted.put(series, held);
            }
        });
        return estimates.fillAll(community, wanted, job::progress);
    }
}
