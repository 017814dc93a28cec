package org.commonwatt.launcher.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The homes' smart meters and devices: a file of their history, then readings, telemetry and commands once a minute. */
final class Meters implements Closeable {
    static final PeriodCalendar CALENDAR = new PeriodCalendar(Home.ZONE, 30);

    private static final Logger log = LoggerFactory.getLogger(Meters.class);
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final int MINUTES_A_BATCH = 120;

    private record Reading(String meterId, Instant start, Instant end, BigDecimal importKwh, BigDecimal exportKwh) {
        static Reading of(Home home, Instant start, Duration length, long watts) {
            SettlementPeriod interval = new SettlementPeriod(start, length);
            return new Reading(
                    home.id(),
                    start,
                    interval.end(),
                    interval.energyAt(Math.max(0, watts)).kwh(),
                    interval.energyAt(Math.max(0, -watts)).kwh());
        }
    }

    private record Batch(List<Reading> readings) {}

    private final List<Home> homes;
    private final Map<Home, Device> devices;
    private final List<Reading> unsent = new ArrayList<>();
    private final DemoApi api;
    private final Clock clock;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "demo-meters"));
    private Instant readUntil;
    private long communityWatts;

    @SuppressWarnings("FutureReturnValueIgnored") // The task catches what it can throw.
    Meters(List<Home> homes, Map<Home, Device> devices, DemoApi api, Clock clock, Instant from) {
        this.devices = devices;
        this.homes = homes;
        this.api = api;
        this.clock = clock;
        this.readUntil = from;
        devices.values().forEach(device -> {
            device.resume(api);
            device.fetchCommand(api);
        });
        timer.scheduleWithFixedDelay(this::send, 0, 2, TimeUnit.SECONDS);
    }

    static byte[] history(List<Home> homes, PeriodRange range) {
        StringBuilder csv = new StringBuilder("meter,start,end,import_kwh,export_kwh\n");
        for (Home home : homes) {
            for (int period = 0; period < range.count(); period++) {
                Reading reading =
                        Reading.of(home, range.startOf(period), range.length(), home.watts(range.startOf(period)));
                csv.append(String.join(
                                ",",
                                home.id(),
                                reading.start().toString(),
                                reading.end().toString(),
                                reading.importKwh().toPlainString(),
                                reading.exportKwh().toPlainString()))
                        .append('\n');
            }
        }
        return csv.toString().getBytes(UTF_8);
    }

    private void send() {
        while (unsent.size() < MINUTES_A_BATCH * homes.size()
                && !readUntil.plus(MINUTE).isAfter(clock.instant())) {
            readMinute();
        }
        if (unsent.isEmpty()) {
            return;
        }
        try {
            api.post("/readings", new Batch(unsent));
            unsent.clear();
            api.post(
                    "/telemetry",
                    Map.of(
                            "samples",
                            devices.values().stream()
                                    .map(device -> device.sample(readUntil))
                                    .toList()));
            api.post("/community-flow", Map.of("kw", communityWatts / 1e3));
            devices.values().forEach(device -> device.fetchCommand(api));
        } catch (RuntimeException e) {
            log.warn("The demo's meters will send again: {}", e.getMessage());
        }
    }

    private void readMinute() {
        communityWatts = 0;
        for (Home home : homes) {
            long watts = home.watts(CALENDAR.periodAt(readUntil).start());
            Device device = devices.get(home);
            watts += device == null ? 0 : device.runMinute(watts);
            unsent.add(Reading.of(home, readUntil, MINUTE, watts));
            communityWatts += watts;
        }
        readUntil = readUntil.plus(MINUTE);
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
