package org.commonwatt.market.core.assets;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.commonwatt.assets.Battery;
import org.commonwatt.assets.Bounds;
import org.commonwatt.contracts.prices.DailyHours;
import org.jspecify.annotations.Nullable;

/**
 * When a car is usually away, and what it then needs.
 *
 * @param days those on which it leaves; every day unless given
 * @param tripKwh what a trip takes from its battery; 5.22 unless given
 * @param departureCharge the fraction of its capacity that it should leave with. It never leaves with less than the trip needs
 * @param feedsBack whether it can discharge through its charger; false unless given
 */
public record Driving(
        DailyHours away, List<DayOfWeek> days, Double tripKwh, Double departureCharge, Boolean feedsBack) {

    public Driving(
            @Nullable DailyHours away,
            @Nullable List<DayOfWeek> days,
            @Nullable Double tripKwh,
            @Nullable Double departureCharge,
            @Nullable Boolean feedsBack) {
        if (away == null || (days != null && days.stream().anyMatch(Objects::isNull))) {
            throw new IllegalArgumentException("away is required, and days must list days of the week");
        }
        this.away = away;
        this.days = List.copyOf(requireNonNullElse(days, List.of(DayOfWeek.values())));
        this.tripKwh = Bounds.within("tripKwh", requireNonNullElse(tripKwh, 5.22), 0, 10_000);
        this.departureCharge = Bounds.within("departureCharge", requireNonNullElse(departureCharge, 0.0), 0, 1);
        this.feedsBack = requireNonNullElse(feedsBack, false);
    }

    public boolean isAway(Instant time, ZoneId zone) {
        return away.dayOf(LocalDateTime.ofInstant(time, zone))
                .filter(day -> days.contains(day.getDayOfWeek()))
                .isPresent();
    }

    public double departureKwh(Battery battery) {
        return Math.max(battery.leastKwh() + tripKwh, departureCharge * battery.capacityKwh());
    }
}
