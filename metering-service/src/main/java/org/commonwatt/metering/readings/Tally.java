package org.commonwatt.metering.readings;

import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.community.Channel;

/** Adds up what an intake held. */
final class Tally {
    private static final int LISTED_REJECTIONS = 1000;

    private final Set<String> meters = new HashSet<>();
    private final Map<Channel, Energy> totals = new EnumMap<>(Channel.class);
    private final NavigableMap<Long, IntakeReport.Rejection> rejections = new TreeMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final LongSummaryStatistics span = new LongSummaryStatistics();
    private long intervals;
    private long blanks;
    private long duplicates;
    private long conflictingDuplicates;
    private long rejectedRows;

    void blank() {
        blanks++;
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    void duplicate(boolean conflicting) {
        duplicates++;
        conflictingDuplicates += conflicting ? 1 : 0;
    }

    void reject(long origin, IntakeReport.Rejection rejection) {
        rejectedRows++;
        rejections.put(origin, rejection);
        if (rejections.size() > LISTED_REJECTIONS) {
            rejections.pollLastEntry();
        }
    }

    /** Counts the values that start on the day, so that one which runs past midnight counts once. */
    void count(PeriodRange day, SortedMap<Series, List<Interval>> values) {
        long dayStart = day.start().getEpochSecond();
        Map<String, LongStream.Builder> spans = new HashMap<>();
        values.forEach((series, list) -> {
            LongStream.Builder ofMeter = spans.computeIfAbsent(series.meterId(), id -> LongStream.builder());
            long sum = 0;
            for (Interval value : list) {
                if (value.start() >= dayStart) {
                    sum += value.milliwattHours();
                    ofMeter.add((value.start() - dayStart) << Integer.SIZE | value.seconds());
                }
            }
            totals.merge(series.channel(), new Energy(sum), Energy::plus);
            span.accept(list.get(0).start());
            span.accept(list.get(list.size() - 1).end());
        });
        meters.addAll(spans.keySet());
        spans.values().forEach(ofMeter -> intervals += distinct(ofMeter.build().toArray()));
    }

    Optional<IntakeReport.Rejection> firstRejection() {
        return rejections.values().stream().findFirst();
    }

    IntakeReport report(long changedValues, int revision) {
        boolean empty = span.getCount() == 0;
        return new IntakeReport(
                meters.size(),
                intervals,
                empty ? null : Instant.ofEpochSecond(span.getMin()),
                empty ? null : Instant.ofEpochSecond(span.getMax()),
                totals.getOrDefault(Channel.IMPORT, Energy.ZERO),
                totals.getOrDefault(Channel.EXPORT, Energy.ZERO),
                blanks,
                duplicates,
                conflictingDuplicates,
                rejectedRows,
                List.copyOf(rejections.values()),
                changedValues,
                revision,
                List.copyOf(warnings));
    }

    private static int distinct(long[] values) {
        Arrays.sort(values);
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            count += i == 0 || values[i] != values[i - 1] ? 1 : 0;
        }
        return count;
    }
}
