package org.commonwatt.launcher.demo;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.commonwatt.kernel.PeriodRange;
import tools.jackson.databind.JsonNode;

/** Takes a generated community through the whole chain. Run again on the same data, it carries on where it stopped. */
public final class Demo {
    private static final int DAYS_OF_HISTORY = 31;

    private final List<Home> homes = Home.street();
    private final DemoApi api;
    private final PrintStream out;

    private Demo(DemoApi api, PrintStream out) {
        this.api = api;
        this.out = out;
    }

    /** Returns the meters, which send readings until they are closed. */
    public static Closeable start(URI gateway, String adminToken, Clock clock, PrintStream out)
            throws IOException, InterruptedException {
        Demo demo = new Demo(new DemoApi(gateway, adminToken), out);
        Instant now = Meters.CALENDAR.periodAt(clock.instant()).start();
        LocalDate today = Meters.CALENDAR.dayOf(now);
        out.println("Generating a community. Its homes, feeder and readings are all made up.");
        demo.createCommunity();
        Instant from = demo.billedUntil().orElse(Meters.CALENDAR.startOf(today.minusDays(DAYS_OF_HISTORY)));
        if (from.isBefore(now)) {
            demo.runHistory(Meters.CALENDAR.overlapping(from, now));
        }
        Map<Home, Device> devices = demo.installDevices();
        // The gate of the current period closed before the community existed.
        demo.api.post("/auctions/" + now + "/clearing", Map.of());
        if (from.isBefore(Meters.CALENDAR.startOf(today))) {
            demo.bill(from, today);
        }
        Meters meters =
                new Meters(demo.homes, devices, new DemoApi(gateway, demo.token(Map.of("role", "device"))), clock, now);
        demo.explain(gateway);
        return meters;
    }

    private void createCommunity() throws IOException {
        api.put(
                "",
                Map.of(
                        "name",
                        "Demo community (generated data)",
                        "timeZone",
                        Home.ZONE.getId(),
                        "currency",
                        "EUR",
                        "generated",
                        true));
        api.put(
                "/tariffs/default",
                Map.of("importPrice", new BigDecimal("0.2413"), "exportPrice", new BigDecimal("0.052")));
        api.put("/networks/village", GeneratedFeeder.zip(homes));
        for (Home home : homes) {
            api.put("/members/" + home.id(), Map.of("name", "Generated home " + home.number()));
            api.put("/meters/" + home.id(), Map.of("memberId", home.id()));
        }
    }

    private Map<Home, Device> installDevices() {
        Map<Home, Device> devices = new LinkedHashMap<>();
        homes.forEach(home -> Device.of(home).ifPresent(device -> devices.put(home, device)));
        devices.values().forEach(device -> device.register(api));
        api.put("/dispatch-settings", Map.of("control", Map.of("type", "two-stage")));
        return devices;
    }

    private Optional<Instant> billedUntil() {
        return api.get("/billing-runs")
                .path("items")
                .valueStream()
                .filter(run -> run.path("state").asString().equals("issued"))
                .map(run -> Instant.parse(run.path("to").asString()))
                .max(Comparator.naturalOrder());
    }

    private void runHistory(PeriodRange range) throws InterruptedException {
        JsonNode imported = api.job("/imports", Meters.history(homes, range));
        out.printf(
                Locale.ROOT,
                "  Imported %,d readings of %d homes: %,.0f kWh in, %,.0f kWh out.%n",
                imported.path("intervals").asLong(),
                imported.path("meters").asInt(),
                imported.path("importKwh").asDouble(),
                imported.path("exportKwh").asDouble());
        JsonNode replay = api.job("/auction-replays", Map.of("from", range.start(), "to", range.end()));
        out.printf(
                Locale.ROOT,
                "  Cleared %,d auctions: %,.0f kWh traded; the network limited %d of them, by %,.0f kWh.%n",
                replay.path("periods").asInt(),
                replay.path("tradedKwh").asDouble(),
                replay.path("constrainedPeriods").asInt(),
                replay.path("curtailedKwh").asDouble());
    }

    private void bill(Instant from, LocalDate to) throws InterruptedException {
        JsonNode run = api.job("/billing-runs", Map.of("from", from, "to", to, "method", Map.of("type", "auction")));
        api.post("/billing-runs/" + run.path("id").asString() + "/issue", Map.of());
        out.printf(
                Locale.ROOT,
                "  Issued %d bills for EUR %,.2f, against EUR %,.2f without sharing.%n",
                homes.size(),
                run.path("total").asDouble(),
                run.path("totalWithoutSharing").asDouble());
    }

    private void explain(URI gateway) {
        String household = homes.get(0).id();
        out.printf(
                "%nThe demo is ready. Readings arrive every minute. Every half-hour an auction clears, and ten batteries and five cars are planned anew.%n"
                        + "Open a link in your browser, or call the API, which is described at %s/swagger-ui.html. Ctrl-C stops it.%n%n",
                gateway);
        introduce(gateway, "the operator", Map.of("role", "operator"), "/billing-runs");
        introduce(
                gateway,
                "a household",
                Map.of("role", "member", "memberId", household),
                "/members/" + household + "/bills");
        introduce(gateway, "the DSO", Map.of("role", "dso"), "/network-status");
    }

    private void introduce(URI gateway, String who, Map<String, String> role, String route) {
        String token = token(role);
        out.printf(
                "  As %s%n    %s/#/welcome/%s%n    curl -H 'Authorization: Bearer %s' %s%n",
                who, gateway, token, token, api.url(route));
    }

    private String token(Map<String, String> request) {
        return api.post("/tokens", request).path("token").asString();
    }
}
