package org.commonwatt.market.core.assets;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.commonwatt.assets.Battery;
import org.commonwatt.assets.Bounds;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.contracts.prices.DailyHours;
import org.jspecify.annotations.Nullable;

/** When a car is usually away, and what it then needs. */
public record Driving(
        @Schema(description = "The hours in which the car is usually not plugged in. Required.")
        DailyHours away,

        @Schema(description = "The days on which it leaves. Every day unless given.")
        List<DayOfWeek> days,

        @Schema(description = "What a trip takes from its battery.", defaultValue = "" + DEFAULT_TRIP_KWH)
        Double tripKwh,

        @Schema(
                description =
                        "The fraction of its capacity that it should leave with. The target is at least what the trip needs.",
                defaultValue = "" + DEFAULT_DEPARTURE_CHARGE)
        Double departureCharge,

        @Schema(description = "Whether it can discharge through its charger.", defaultValue = "" + DEFAULT_FEEDS_BACK)
        Boolean feedsBack) {

    static final double DEFAULT_TRIP_KWH = 5.22;
    static final double DEFAULT_DEPARTURE_CHARGE = 0;
    static final boolean DEFAULT_FEEDS_BACK = false;

    public Driving(
            @Nullable DailyHours away,
            @Nullable List<DayOfWeek> days,
            @Nullable Double tripKwh,
            @Nullable Double departureCharge,
            @Nullable Boolean feedsBack) {
        if (away == null || (days != null && days.stream().anyMatch(Objects::isNull))) {
            throw new Objection(Message.of("dispatch.away-required"));
        }
        this.away = away;
        this.days = List.copyOf(requireNonNullElse(days, List.of(DayOfWeek.values())));
        this.tripKwh = Bounds.within("tripKwh", requireNonNullElse(tripKwh, DEFAULT_TRIP_KWH), 0, 10_000);
        this.departureCharge =
                Bounds.within("departureCharge", requireNonNullElse(departureCharge, DEFAULT_DEPARTURE_CHARGE), 0, 1);
        this.feedsBack = requireNonNullElse(feedsBack, DEFAULT_FEEDS_BACK);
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
