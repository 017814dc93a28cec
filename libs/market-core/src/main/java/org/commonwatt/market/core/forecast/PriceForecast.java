package org.commonwatt.market.core.forecast;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Rates;

/** A tariff's rates as they are published, or else as they were at that time on the latest day that had any. */
public record PriceForecast(TariffBook book) {

    private static final int DAYS_BACK = 7;

    /** The periods whose published rates a forecast of this time may need. */
    public static PeriodRange basis(PeriodCalendar calendar, Instant from, Instant to) {
        return calendar.overlapping(from.minus(Duration.ofDays(DAYS_BACK)), to);
    }

    public Optional<Rates> rates(String tariffId, Instant start) {
        return IntStream.rangeClosed(0, DAYS_BACK)
                .mapToObj(days -> book.rates(tariffId, start.minus(Duration.ofDays(days))))
                .filter(Objects::nonNull)
                .findFirst();
    }
}
