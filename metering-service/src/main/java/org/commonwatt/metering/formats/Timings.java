package org.commonwatt.metering.formats;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.DateOrder;
import org.commonwatt.files.Row;
import org.commonwatt.files.Stamp;
import org.commonwatt.files.StampCache;
import org.commonwatt.files.Stamps;
import org.commonwatt.files.Table;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.files.WallClock;
import org.commonwatt.metering.series.Span;
import org.jspecify.annotations.Nullable;

/** The ways in which tables give time. */
final class Timings {
    /** Fewer rows than this may well have gaps between all of them. */
    private static final int CONCLUSIVE_STEPS = 10;

    private static final Set<Long> USUAL_STEPS = Set.of(300L, 600L, 900L, 1800L, 3600L);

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
        return stamped(stamps, lengths, false);
    }

    static Timing ending(Field<String> stamps, Field<Duration> lengths) {
        return stamped(stamps, lengths, true);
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

    /** An interval runs from the row before, where that is a usual step away. Otherwise it is as long as the last. */
    static Timing endingAfterThePrevious(Field<String> stamps) {
        return (file, table) -> {
            Supplier<Timing.Timer> instants = at(stamps).bind(file, table).orElse(null);
            if (instants == null) {
                return Optional.empty();
            }
            long firstStep = firstStep(table, instants.get(), file.label());
            return Optional.of(() -> new Timing.Timer() {
                private final Timing.Timer instant = instants.get();
                private long previous = Long.MIN_VALUE / 2;
                private long step = firstStep;

                @Override
                public Span of(Row row) {
                    long end = instant.of(row).end();
                    step = USUAL_STEPS.contains(end - previous) ? end - previous : step;
                    previous = end;
                    return Reading.span(Instant.ofEpochSecond(end - step), Instant.ofEpochSecond(end));
                }
            });
        };
    }

    private static Timing stamped(Field<String> stamps, Field<Duration> lengths, boolean atEnd) {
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
                            // A day on the local clock may have 23 or 25 hours.
                            Instant other = duration.toDays() == 1 && read.offset() == null
                                    ? instant.atZone(file.zone())
                                            .plusDays(atEnd ? -1 : 1)
                                            .toInstant()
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

    private static Stamp laterThat(Stamp start, String timeOfDay) {
        Stamp sameDay = Stamps.parse(start.local().toLocalDate() + " " + timeOfDay, () -> DateOrder.DAY_FIRST);
        // The clocks going back can put an end up to an hour before its start; only midnight puts it further.
        boolean nextDay = sameDay.localSecond() < start.localSecond() - 3600
                || sameDay.local().equals(start.local().toLocalDate().atStartOfDay());
        return new Stamp(
                sameDay.local().plusDays(nextDay ? 1 : 0),
                sameDay.offset() != null ? sameDay.offset() : start.offset());
    }

    private static long firstStep(Table table, Timing.Timer instants, String label) throws IOException {
        long[] previousAndStep = {Long.MIN_VALUE / 2, 0};
        table.scan(row -> {
            try {
                long end = instants.of(row).end();
                previousAndStep[1] = Math.abs(end - previousAndStep[0]);
                previousAndStep[0] = end;
            } catch (BadValueException rejectedWhenRead) {
                return true;
            }
            return !USUAL_STEPS.contains(previousAndStep[1]);
        });
        if (!USUAL_STEPS.contains(previousAndStep[1])) {
            throw UnreadableFileException.malformed("No two rows of " + label
                    + " are 5, 10, 15, 30 or 60 minutes apart, so the length of its intervals is unknown.");
        }
        return previousAndStep[1];
    }
}
