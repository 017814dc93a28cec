package org.commonwatt.launcher.demo;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.commonwatt.assets.Battery;
import org.commonwatt.contracts.prices.DailyHours;
import org.commonwatt.market.core.assets.Sample;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A home's battery or car, which does as it was last told for as long as its charge allows. */
final class Device {
    private static final double TRIP_KWH = 7;
    private static final double MINUTE = 1 / 60.0;

    private record Routine(DailyHours away, double tripKwh, double departureCharge) {}

    private final Home home;
    private final Battery battery;
    private final @Nullable Routine driving;
    private double storedKwh;
    private String mode = "self-consumption";
    private double orderedKw;
    private long watts;

    private Device(Home home, Battery battery, @Nullable Routine driving) {
        this.home = home;
        this.battery = battery;
        this.driving = driving;
        storedKwh = battery.startingKwh();
    }

    /** Ten of the solar homes have a battery, and five of the others a car. */
    static Optional<Device> of(Home home) {
        if (home.number() % 10 == 3) {
            return Optional.of(new Device(
                    home,
                    new Battery(50, 3.6, 0.0, 0.92, 0.1, 1.0, 0.6),
                    new Routine(new DailyHours("08:00", "18:00"), TRIP_KWH, 0.7)));
        }
        return home.number() % 5 == 0
                ? Optional.of(new Device(home, new Battery(10, 3.0, null, 0.95, 0.1, 1.0, 0.4), null))
                : Optional.empty();
    }

    String id() {
        return (driving == null ? "battery" : "car") + home.id().substring("home".length());
    }

    void register(DemoApi api) {
        api.put(
                "/assets/" + id(),
                Map.of(
                        "meterId",
                        home.id(),
                        "storage",
                        driving == null ? Map.of("battery", battery) : Map.of("battery", battery, "driving", driving)));
    }

    /** After a restart it carries on from the charge that the market expects of it. */
    void resume(DemoApi api) {
        storedKwh = api.get("/assets/" + id() + "/set-points")
                .at("/items/0/storedKwhAtStart")
                .asDouble(storedKwh);
    }

    void fetchCommand(DemoApi api) {
        JsonNode command = api.get("/assets/" + id() + "/command");
        boolean wasAway = isAway();
        mode = command.path("mode").asString();
        orderedKw = command.path("kw").asDouble(0);
        storedKwh = Math.max(0, storedKwh - (wasAway && !isAway() ? TRIP_KWH : 0));
    }

    /** Returns what it draws, in whole steps of 6 W as the home does. */
    long runMinute(long homeWatts) {
        double wantedKw = mode.equals("self-consumption") ? -homeWatts / 1e3 : orderedKw;
        watts = 6 * (long) (-battery.output(storedKwh, -wantedKw * MINUTE, MINUTE) / MINUTE * 1e3 / 6);
        storedKwh = battery.storedAfter(storedKwh, -watts / 1e3 * MINUTE);
        return watts;
    }

    Sample sample(Instant at) {
        return new Sample(id(), at, storedKwh, watts / 1e3, null, null, null);
    }

    private boolean isAway() {
        return mode.equals("away");
    }
}
