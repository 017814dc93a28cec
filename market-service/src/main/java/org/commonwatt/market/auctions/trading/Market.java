package org.commonwatt.market.auctions.trading;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.jspecify.annotations.Nullable;

/** A community's market: its settings, and how far the scheduler has come. */
@Entity
class Market {

    @Id
    private String communityId;

    private int gateClosureMinutes;
    private @Nullable Instant closedUntil;

    protected Market() {}

    Market(String communityId) {
        this.communityId = communityId;
        this.gateClosureMinutes = MarketSettings.DEFAULT_GATE_CLOSURE_MINUTES;
    }

    String communityId() {
        return communityId;
    }

    void setGateClosureMinutes(int minutes) {
        gateClosureMinutes = minutes;
    }

    Instant gateOf(SettlementPeriod period) {
        return period.start().minus(Duration.ofMinutes(gateClosureMinutes));
    }

    /** The periods whose gate has passed and that the scheduler has not dealt with. A new market starts with none. */
    PeriodRange due(PeriodCalendar calendar, Instant now) {
        Instant firstOpen = calendar.periodAt(now.plus(Duration.ofMinutes(gateClosureMinutes)))
                .end();
        return calendar.overlapping(requireNonNullElse(closedUntil, firstOpen), firstOpen);
    }

    /** Whether a gate is due, or the scheduler has yet to note where this market starts. */
    boolean awaitsScheduler(PeriodCalendar calendar, Instant now) {
        return closedUntil == null || due(calendar, now).count() > 0;
    }

    void closedThrough(PeriodRange periods) {
        closedUntil = periods.end();
    }
}
