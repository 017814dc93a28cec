package org.commonwatt.market.clearing;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.platform.community.MeteredSeries;
import org.commonwatt.platform.community.Quality;

/** Expects each meter to do what it did at the same time on the latest day that was measured, up to a week back. Failing that, an estimate serves. */
public final class PersistenceForecast {
    private static final int DAYS_BACK = 7;

    private final MeteredSeries history;

    /** The history must cover {@link #historyFor} the periods to be forecast. */
    public PersistenceForecast(MeteredSeries history) {
        this.history = history;
    }

    public static PeriodRange historyFor(PeriodCalendar calendar, PeriodRange periods) {
        return calendar.overlapping(
                periods.start().minus(Duration.ofDays(DAYS_BACK)), periods.end().minus(Duration.ofDays(1)));
    }

    /** Days are 24 hours, since the sun does not follow a change of the clocks. */
    public Outlook at(SettlementPeriod period) {
        int[] earlierDays = IntStream.rangeClosed(1, DAYS_BACK)
                .map(days -> history.range().indexOf(period.start().minus(Duration.ofDays(days))))
                .toArray();
        return meter -> latest(meter, earlierDays, Quality.SPREAD)
                .or(() -> latest(meter, earlierDays, Quality.ESTIMATED))
                .map(OptionalLong::of)
                .orElse(OptionalLong.empty());
    }

    private Optional<Long> latest(int meter, int[] periods, Quality atWorst) {
        for (int period : periods) {
            if (history.quality(meter, period).compareTo(atWorst) <= 0) {
                return Optional.of(history.net(meter, period));
            }
        }
        return Optional.empty();
    }
}
