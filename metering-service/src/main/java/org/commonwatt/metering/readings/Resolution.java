package org.commonwatt.metering.readings;

import java.time.Instant;
import java.time.LocalDate;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.kernel.Validity;

/** How finely readings are given out. Days and months are those of the community's zone. */
enum Resolution {
    PERIOD,
    DAY,
    MONTH;

    /** The period, day or month that holds the instant. */
    Validity around(Instant instant, PeriodCalendar calendar) {
        if (this == PERIOD) {
            SettlementPeriod period = calendar.periodAt(instant);
            return new Validity(period.start(), period.end());
        }
        LocalDate first =
                this == DAY ? calendar.dayOf(instant) : calendar.dayOf(instant).withDayOfMonth(1);
        return new Validity(
                calendar.startOf(first), calendar.startOf(this == DAY ? first.plusDays(1) : first.plusMonths(1)));
    }
}
