package org.commonwatt.metering.core.formats;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.DateOrder;
import org.commonwatt.files.Row;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.Stamp;
import org.commonwatt.files.StampCache;
import org.commonwatt.files.Stamps;
import org.commonwatt.files.Table;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.files.WallClock;
import org.commonwatt.metering.core.series.Span;
import org.jspecify.annotations.Nullable;

/** The ways in which tables give time. */
final class Timings {
    /** Fewer rows than this may well have gaps between all of them. */
    private static final int CONCLUSIVE_STEPS = 10;

    private static final Set<Long> USUAL_STEPS = Set.of(300L, 600L, 900L, 1800L, 3600L);

    private enum Mark {
        START,
        END,
        END_ON_ITS_DATE
    }

    private Timings() {}

    /** An end that is only a time of day belongs to the start's date, or the next. */
    static Timing between(Field<String> starts, Field<String> ends) {
        return (file, table) -> starts.bind(table, 0)
                .flatMap(start -> ends.bind(table, 0).map(end -> {
                    StampCache stamps = file.stamps(table, List.of(start::in, end::in));
                    return () -> {
                        WallClock clock = new WallClock(file::zone);
                        return row -> {
                            Stamp first = stamps.parse(start.in(row));
                            Instant from = clock.next(first);
                            String last = end.in(row);
                            return Reading.span(
                                    from,
                                    clock.endAfter(
                                            from,
                                            last.indexOf(':') == 1 || last.indexOf(':') == 2
                                                    ? laterThat(first, last)
                                                    : stamps.parse(last)));
                        };
                    };
                }));
    }

    static Timing starting(Field<String> stamps, Field<Duration> lengths) {
        return stamped(stamps, lengths, Mark.START);
    }

    static Timing ending(Field<String> stamps, Field<Duration> lengths) {
        return stamped(stamps, lengths, Mark.END);
    }

    /** With the date in a column of its own, the day's last interval may end at 00:00 of that same date. The row before shows it. */
    static Timing endingOnItsDate(Field<String> stamps, Field<Duration> lengths) {
        return stamped(stamps, lengths, Mark.END_ON_ITS_DATE);
    }

    /** For cumulative registers. */
    static Timing at(Field<String> stamps) {
        return (file, table) -> stamps.bind(table, 0).map(stamp -> {
            StampCache cache = file.stamps(table, List.of(stamp::in));
            return () -> {
                WallClock clock = new WallClock(file::zone);
                return row -> {
                    Instant at = clock.next(cache.parse(stamp.in(row)));
                    return Span.of(at, at);
                };
            };
        });
    }

    /** An interval runs from the stamp before it in time, where that is a usual step away. Otherwise it is as long as the last. */
    static Timing endingAfterThePrevious(Field<String> stamps) {
        return (file, table) -> {
            Supplier<Timing.Timer> instants = at(stamps).bind(file, table).orElse(null);
            if (instants == null) {
                return Optional.empty();
            }
            NavigableMap<Long, Long> lengths = lengthsByEnd(table, instants.get(), file.label());
            return Optional.of(() -> {
                Timing.Timer instant = instants.get();
                return row -> {
                    long end = instant.of(row).end();
                    long length = requireNonNullElse(lengths.floorEntry(end), lengths.firstEntry())
                            .getValue();
                    return Reading.span(Instant.ofEpochSecond(end - length), Instant.ofEpochSecond(end));
                };
            });
        };
    }

    private static Timing stamped(Field<String> stamps, Field<Duration> lengths, Mark mark) {
        boolean atEnd = mark != Mark.START;
        return (file, table) -> stamps.bind(table, 0)
                .flatMap(stamp -> lengths.bind(table, 0).map(length -> {
                    StampCache cache = file.stamps(table, List.of(stamp::in));
                    return () -> new Timing.Timer() {
                        private final WallClock clock = new WallClock(file::zone);
                        private @Nullable Instant previous;
                        private int steps;
                        private boolean anyAdjoin;

                        @Override
                        public Span of(Row row) {
                            Stamp read = cache.parse(stamp.in(row));
                            Instant instant = atEnd ? clock.nextEnd(read) : clock.next(read);
                            Duration duration = length.in(row);
                            if (mark == Mark.END_ON_ITS_DATE
                                    && previous != null
                                    && duration.toDays() == 0
                                    && read.local().toLocalTime().equals(LocalTime.MIDNIGHT)) {
                                Instant dayEnd = daysLater(file, read, instant, 1);
                                instant =
                                        Duration.between(previous, dayEnd).abs().equals(duration) ? dayEnd : instant;
                            }
                            Instant other = duration.toDays() == 1
                                    ? daysLater(file, read, instant, atEnd ? -1 : 1)
                                    : instant.plus(atEnd ? duration.negated() : duration);
                            if (previous != null && !previous.equals(instant)) {
                                steps++;
                                anyAdjoin |= Duration.between(previous, instant)
                                        .abs()
                                        .equals(duration);
                            }
                            previous = instant;
                            return atEnd ? Reading.span(other, instant) : Reading.span(instant, other);
                        }

                        @Override
                        public void finish() {
                            if (steps >= CONCLUSIVE_STEPS
                                    && !anyAdjoin
                                    && length.constant().isPresent()) {
                                throw UnreadableFileException.malformed("No two rows of " + file.label() + " are "
                                        + length.constant().get().toMinutes()
                                        + " minutes apart, as its format says; save a mapping with the right minutes.");
                            }
                        }
                    };
                }));
    }

    /** A day on the local clock may have 23 or 25 hours. A stamp with an offset is on that clock if the offset is the zone's. */
    private static Instant daysLater(SourceFile file, Stamp stamp, Instant instant, int days) {
        ZoneId zone = stamp.offset() == null
                ? file.zone()
                : file.knownZone()
                        .filter(known -> known.getRules().getOffset(instant).equals(stamp.offset()))
                        .orElse(ZoneOffset.UTC);
        return instant.atZone(zone).plusDays(days).toInstant();
    }

    private static Stamp laterThat(Stamp start, String timeOfDay) {
        Stamp sameDay = Stamps.parse(start.local().toLocalDate() + " " + timeOfDay, () -> DateOrder.DAY_FIRST);
        // The clocks going back can put an end up to an hour before its start; only midnight puts it further.
        boolean nextDay = sameDay.localSecond() < start.localSecond() - 3600
                || sameDay.local().equals(start.local().toLocalDate().atStartOfDay());
        return new Stamp(
                sameDay.local().plusDays(nextDay ? 1 : 0),
                sameDay.offset() != null ? sameDay.offset() : start.offset());
    }

    /** Each end at which the length of the intervals changes, with the new length. */
    private static NavigableMap<Long, Long> lengthsByEnd(Table table, Timing.Timer instants, String label)
            throws IOException {
        LongStream.Builder found = LongStream.builder();
        table.scan(row -> {
            try {
                found.add(instants.of(row).end());
                return true;
            } catch (BadValueException rejectedWhenRead) {
                return true;
            }
        });
        long[] ends = found.build().sorted().toArray();
        NavigableMap<Long, Long> lengths = new TreeMap<>();
        for (int i = 1; i < ends.length; i++) {
            long step = ends[i] - ends[i - 1];
            if (USUAL_STEPS.contains(step)
                    && (lengths.isEmpty() || lengths.lastEntry().getValue() != step)) {
                lengths.put(ends[i], step);
            }
        }
        if (lengths.isEmpty()) {
            throw UnreadableFileException.malformed("No two rows of " + label
                    + " are 5, 10, 15, 30 or 60 minutes apart, so the length of its intervals is unknown.");
        }
        return lengths;
    }
}
