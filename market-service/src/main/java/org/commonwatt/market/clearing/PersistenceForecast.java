package org.commonwatt.market.clearing;

import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.platform.community.MeteredSeries;

/** Expects each meter to do what it did at the same time on the latest day that has a reading, up to a week back. */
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
        List<Outlook> earlierDays = IntStream.rangeClosed(1, DAYS_BACK)
                .mapToObj(days -> Outlook.metered(
                        history, history.range().indexOf(period.start().minus(Duration.ofDays(days)))))
                .toList();
        return meter -> earlierDays.stream()
                .map(day -> day.net(meter))
                .filter(OptionalLong::isPresent)
                .findFirst()
                .orElse(OptionalLong.empty());
    }
}
