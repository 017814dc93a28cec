package org.commonwatt.metering.intake;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.platform.uploads.Rejection;
import org.jspecify.annotations.Nullable;

/** Adds up what an intake held. */
final class Tally {
    private static final int LISTED_WARNINGS = 100;

    private final Set<String> meters = new HashSet<>();
    private final Map<Channel, Energy> totals = new EnumMap<>(Channel.class);
    private final Map<Channel, Double> residues = new EnumMap<>(Channel.class);
    private final Map<Channel, Energy> lastRegisters = new EnumMap<>(Channel.class);
    private final NavigableMap<Long, Rejection> rejections = new TreeMap<>();
    private final Set<Message> warnings = new LinkedHashSet<>();
    private final LongSummaryStatistics times = new LongSummaryStatistics();
    private long latestRejected = -1;
    private long intervals;
    private long blanks;
    private long duplicates;
    private long conflictingDuplicates;
    private long rejectedRows;

    /** Counts the values that start on one day, so that one which runs past midnight counts once. Series come in order. */
    final class Day {
        private final long start;
        private final List<List<Interval>> ofMeter = new ArrayList<>();
        private String meterId = "";

        Day(PeriodRange day) {
            start = day.start().getEpochSecond();
        }

        void count(Series series, List<Interval> values) {
            List<Interval> own =
                    !values.isEmpty() && values.get(0).start() < start ? values.subList(1, values.size()) : values;
            if (own.isEmpty()) {
                return;
            }
            if (!series.meterId().equals(meterId)) {
                end();
                meterId = series.meterId();
                meters.add(meterId);
            }
            long sum = 0;
            for (Interval value : own) {
                sum += value.milliwattHours();
            }
            totals.merge(series.channel(), new Energy(sum), Energy::plus);
            times.accept(own.get(0).start());
            times.accept(own.get(own.size() - 1).end());
            if (ofMeter.stream().noneMatch(other -> sameTimes(own, other))) {
                ofMeter.add(own);
            }
        }

        void end() {
            intervals += ofMeter.size() == 1
                    ? ofMeter.get(0).size()
                    : ofMeter.stream()
                            .flatMap(List::stream)
                            .map(Interval::span)
                            .distinct()
                            .count();
            ofMeter.clear();
        }
    }

    /** A meter that reported, perhaps with no interval. */
    void sighting(String meterId, @Nullable Instant at) {
        meters.add(meterId);
        if (at != null) {
            times.accept(at.getEpochSecond());
        }
    }

    void lastRegister(Channel channel, long milliwattHours) {
        lastRegisters.merge(channel, new Energy(milliwattHours), Energy::plus);
    }

    void roundedOff(Channel channel, double milliwattHours) {
        residues.merge(channel, milliwattHours, Double::sum);
    }

    void blank() {
        blanks++;
    }

    void warn(Message warning) {
        if (warnings.size() < LISTED_WARNINGS) {
            warnings.add(warning);
        }
    }

    void duplicate(boolean conflicting) {
        duplicates++;
        conflictingDuplicates += conflicting ? 1 : 0;
    }

    /** A row with several faults counts once, and is listed with the first. */
    void reject(long origin, Rejection rejection) {
        if (origin != latestRejected && rejections.putIfAbsent(origin, rejection) == null) {
            rejectedRows++;
        }
        latestRejected = origin;
        if (rejections.size() > Rejection.LISTED) {
            rejections.pollLastEntry();
        }
    }

    Optional<Rejection> firstRejection() {
        return rejections.values().stream().findFirst();
    }

    Optional<Message> firstWarning() {
        return warnings.stream().findFirst();
    }

    IntakeReport report(int heldValues, long changedValues, long estimatedValues, int revision) {
        boolean timeless = times.getCount() == 0;
        return new IntakeReport(
                meters.size(),
                intervals,
                timeless ? null : Instant.ofEpochSecond(times.getMin()),
                timeless ? null : Instant.ofEpochSecond(times.getMax()),
                total(Channel.IMPORT),
                total(Channel.EXPORT),
                lastRegisters.get(Channel.IMPORT),
                lastRegisters.get(Channel.EXPORT),
                blanks,
                duplicates,
                conflictingDuplicates,
                rejectedRows,
                heldValues,
                changedValues,
                estimatedValues,
                revision,
                Wording.ENGLISH.of(List.copyOf(warnings)),
                List.copyOf(warnings),
                List.copyOf(rejections.values()));
    }

    private Energy total(Channel channel) {
        // To four places first, so that the sum's own floating-point error cannot tip an exact half.
        long residue = Math.round(Math.rint(residues.getOrDefault(channel, 0.0) * 1e4) / 1e4);
        return new Energy(Math.max(0, totals.getOrDefault(channel, Energy.ZERO).milliwattHours() + residue));
    }

    private static boolean sameTimes(List<Interval> one, List<Interval> other) {
        boolean same = one.size() == other.size();
        for (int i = 0; same && i < one.size(); i++) {
            same = one.get(i).start() == other.get(i).start()
                    && one.get(i).end() == other.get(i).end();
        }
        return same;
    }
}
