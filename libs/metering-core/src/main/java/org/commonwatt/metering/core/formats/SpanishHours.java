package org.commonwatt.metering.core.formats;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.Timer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.Stamp;
import org.commonwatt.files.StampCache;
import org.commonwatt.files.Table;
import org.commonwatt.files.WallClock;

/**
 * A date and the hour that ends then, from 1 to 24.
 *
 * <p>A plain number counts the hours of the local day, and {@code HH:00} reads the clock. They differ only on the days
 * when the clocks change, and there the day's highest hour overrules the spelling: 25 can only be a count, and 24 on a
 * day of 23 hours only the clock.
 */
record SpanishHours(Field<String> dates, Field<String> hours) implements Timing {
    private static final Pattern HOUR = Pattern.compile("(\\d{1,2})(:00(?::00)?)?");

    @Override
    public Optional<Supplier<Timer>> bind(SourceFile file, Table table) throws IOException {
        Field.Bound<String> date = dates.bind(table, 0).orElse(null);
        Field.Bound<String> hour = hours.bind(table, 0).orElse(null);
        if (date == null || hour == null) {
            return Optional.empty();
        }
        Set<String> with24 = new HashSet<>();
        Set<String> with25 = new HashSet<>();
        table.forEach(row -> {
            if (hour.in(row).startsWith("24") || hour.in(row).startsWith("25")) {
                (hour.in(row).startsWith("24") ? with24 : with25).add(date.in(row));
            }
        });
        StampCache stamps = file.stamps(table, List.of(date::in));
        return Optional.of(() -> {
            WallClock clock = new WallClock(file::zone);
            return row -> {
                ZonedDateTime midnight =
                        stamps.parse(date.in(row)).local().toLocalDate().atStartOfDay(file.zone());
                long hoursInDay =
                        Duration.between(midnight, midnight.plusDays(1)).toHours();
                Matcher label = HOUR.matcher(hour.in(row));
                int number = label.matches() ? Integer.parseInt(label.group(1)) : 0;
                if (number < 1 || number > Math.max(24, hoursInDay)) {
                    throw new BadValueException("the hour " + BadValueException.quote(hour.in(row))
                            + " is not one from 1 to " + Math.max(24, hoursInDay));
                }
                boolean counted = hoursInDay == 25
                        ? label.group(2) == null || with25.contains(date.in(row))
                        : label.group(2) == null && !with24.contains(date.in(row));
                Instant end = counted
                        ? midnight.plusHours(number).toInstant()
                        : clock.nextEnd(new Stamp(midnight.toLocalDateTime().plusHours(number), null));
                return Reading.span(end.minus(Duration.ofHours(1)), end);
            };
        });
    }
}
