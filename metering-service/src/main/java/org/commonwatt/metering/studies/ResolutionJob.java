package org.commonwatt.metering.studies;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Track;
import org.commonwatt.metering.members.Holdings;
import org.commonwatt.metering.storage.FineReadings;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.springframework.stereotype.Component;

/** Nets the members' readings by period and by shorter steps, and compares what they then take from the grid (Norbu, 2023). */
@Component
class ResolutionJob implements JobHandler<ResolutionJob.Input> {
    private static final int METERS_AT_ONCE = 200;

    record Input(PeriodRange range, int stepMinutes) {}

    record NettedDay(
            LocalDate day,
            double importKwhByPeriod,
            double importKwhByStep,

            @Schema(description = "Drawn from the grid and fed back within one period.")
            double hiddenKwh) {}

    record ResolutionStudy(
            Instant from,
            Instant to,
            int stepMinutes,
            double importKwhByPeriod,
            double importKwhByStep,
            double hiddenKwh,

            @Schema(
                    description =
                            "The fraction of the readings that are finer than a period. The rest count as even over it, and hide nothing.")
            double finerFraction,

            List<NettedDay> days) {}

    /** Periods of one channel of one meter. */
    private static final class Coverage {
        private long all;
        private long finer;
    }

    private final Holdings holdings;
    private final FineReadings readings;

    ResolutionJob(Holdings holdings, FineReadings readings) {
        this.holdings = holdings;
        this.readings = readings;
    }

    @Override
    public String kind() {
        return "resolution-study";
    }

    @Override
    public Class<Input> inputType() {
        return Input.class;
    }

    @Override
    public ResolutionStudy run(RunningJob job, Input input) {
        PeriodCalendar calendar = job.community().calendar();
        PeriodRange range = input.range();
        List<Roster.Meter> meters = holdings.all(job.community());
        Coverage coverage = new Coverage();
        List<NettedDay> days = new ArrayList<>();
        for (LocalDate date = calendar.dayOf(range.start());
                calendar.startOf(date).isBefore(range.end());
                date = date.plusDays(1)) {
            long[][] net = new long[calendar.day(date).count()][job.community().periodMinutes() / input.stepMinutes()];
            for (int first = 0; first < meters.size(); first += METERS_AT_ONCE) {
                Map<String, Roster.Meter> some = meters.stream()
                        .skip(first)
                        .limit(METERS_AT_ONCE)
                        .collect(toMap(Roster.Meter::id, meter -> meter));
                readings.day(job.community(), date, some.keySet())
                        .forEach((series, track) -> add(
                                series.channel(),
                                track,
                                requireNonNull(some.get(series.meterId())),
                                input,
                                net,
                                coverage));
                job.progress(range.indexOf(calendar.startOf(date)) / (double) range.count());
            }
            long byPeriod = Stream.of(net)
                    .mapToLong(steps -> Math.max(0, Arrays.stream(steps).sum()))
                    .sum();
            long byStep = Stream.of(net)
                    .flatMapToLong(Arrays::stream)
                    .filter(step -> step > 0)
                    .sum();
            days.add(new NettedDay(date, byPeriod / 1e6, byStep / 1e6, (byStep - byPeriod) / 1e6));
        }
        if (coverage.finer == 0) {
            throw new ProblemException(ProblemCode.TOO_LITTLE_DATA, Message.of("metering.no-finer-readings"));
        }
        return new ResolutionStudy(
                range.start(),
                range.end(),
                input.stepMinutes(),
                days.stream().mapToDouble(NettedDay::importKwhByPeriod).sum(),
                days.stream().mapToDouble(NettedDay::importKwhByStep).sum(),
                days.stream().mapToDouble(NettedDay::hiddenKwh).sum(),
                coverage.finer / (double) coverage.all,
                days);
    }

    private static void add(
            Channel channel, Track track, Roster.Meter meter, Input input, long[][] net, Coverage coverage) {
        int sign = channel == Channel.IMPORT ? 1 : channel == Channel.EXPORT ? -1 : 0;
        long seconds = 60L * input.stepMinutes();
        for (int period = 0; period < net.length && sign != 0; period++) {
            Instant start = track.range().startOf(period);
            if (start.isBefore(input.range().start())
                    || !start.isBefore(input.range().end())
                    || meter.holdingAt(start) == null) {
                continue;
            }
            coverage.all += track.intervals(period).isEmpty() ? 0 : 1;
            coverage.finer += track.intervals(period).size() > 1 ? 1 : 0;
            long origin = track.startOf(period);
            for (Interval interval : track.intervals(period)) {
                for (int step = (int) ((interval.start() - origin) / seconds);
                        origin + step * seconds < interval.end();
                        step++) {
                    net[period][step] += sign
                            * interval.cut(origin + step * seconds, origin + (step + 1) * seconds, Grade.SPREAD)
                                    .milliwattHours();
                }
            }
        }
    }
}
