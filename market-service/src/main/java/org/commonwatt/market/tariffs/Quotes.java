package org.commonwatt.market.tariffs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.SettlementPeriod;
import org.jspecify.annotations.Nullable;

/** A file's prices, made into one for each period: coarser ones are repeated and finer ones averaged over time. */
final class Quotes {
    /** A price with its start, its end or both. */
    record Quote(@Nullable Instant start, @Nullable Instant end, Price price) {}

    private static final Duration LONGEST = Duration.ofDays(32);

    private final NavigableMap<Instant, Quote> byStart = new TreeMap<>();
    private final List<Message> warnings = new ArrayList<>();

    /** A quote with one stamp is as long as the nearer of its neighbours is away, so that a missing row stays a gap. */
    Quotes(List<Quote> quotes, Duration period) {
        NavigableSet<Instant> stamps =
                quotes.stream().map(Quotes::stamp).collect(Collectors.toCollection(TreeSet::new));
        int conflicts = 0;
        for (Quote quote : quotes) {
            Instant stamp = stamp(quote);
            Duration length = Stream.of(stamps.lower(stamp), stamps.higher(stamp))
                    .filter(Objects::nonNull)
                    .map(other -> Duration.between(stamp, other).abs())
                    .min(Comparator.naturalOrder())
                    .orElse(period);
            Instant start = requireNonNullElse(quote.start(), stamp.minus(length));
            Instant end = requireNonNullElse(quote.end(), stamp.plus(length));
            if (Duration.between(start, end).compareTo(LONGEST) > 0) {
                throw new ProblemException(
                        ProblemCode.MALFORMED_FILE,
                        Message.of("tariffs.price-lasts-too-long").with("start", start));
            }
            Quote earlier = byStart.put(start, new Quote(start, end, quote.price()));
            conflicts += earlier != null && !earlier.price().equals(quote.price()) ? 1 : 0;
        }
        if (conflicts > 0) {
            warnings.add(Message.of("tariffs.several-prices").with("count", conflicts));
        }
        byStart.forEach((start, quote) -> {
            Instant next = byStart.higherKey(start);
            if (next != null && next.isBefore(end(quote))) {
                throw new ProblemException(
                        ProblemCode.MALFORMED_FILE,
                        Message.of("tariffs.prices-overlap")
                                .with("start", start)
                                .with("next", next));
            }
        });
    }

    List<Message> warnings() {
        return warnings;
    }

    PeriodRange range(PeriodCalendar calendar) {
        return calendar.overlapping(byStart.firstKey(), end(byStart.lastEntry().getValue()));
    }

    /** Absent unless prices cover the whole period. */
    @Nullable
    Price meanOver(SettlementPeriod period) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Instant at = period.start(); at.isBefore(period.end()); ) {
            Map.Entry<Instant, Quote> current = byStart.floorEntry(at);
            if (current == null || !end(current.getValue()).isAfter(at)) {
                return null;
            }
            Instant until = Collections.min(List.of(end(current.getValue()), period.end()));
            sum = sum.add(current.getValue()
                    .price()
                    .perKwh()
                    .multiply(BigDecimal.valueOf(Duration.between(at, until).toMillis())));
            at = until;
        }
        return Price.quotient(sum, BigDecimal.valueOf(period.length().toMillis()));
    }

    private static Instant stamp(Quote quote) {
        return requireNonNullElse(quote.start(), requireNonNullElse(quote.end(), Instant.MIN));
    }

    private static Instant end(Quote quote) {
        return requireNonNull(quote.end());
    }
}
