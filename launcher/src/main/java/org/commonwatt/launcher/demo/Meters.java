package org.commonwatt.launcher.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The homes' smart meters: a file of their history, then a reading a minute. */
final class Meters implements Closeable {
    static final PeriodCalendar CALENDAR = new PeriodCalendar(Home.ZONE, 30);

    private static final Logger log = LoggerFactory.getLogger(Meters.class);
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final int MINUTES_A_BATCH = 120;

    private record Reading(String meterId, Instant start, Instant end, BigDecimal importKwh, BigDecimal exportKwh) {
        static Reading of(Home home, Instant start, Duration length) {
            long watts = home.watts(CALENDAR.periodAt(start).start());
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
    private final DemoApi api;
    private final Clock clock;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "demo-meters"));
    private Instant sentUntil;

    @SuppressWarnings("FutureReturnValueIgnored") // The task catches what it can throw.
    Meters(List<Home> homes, DemoApi api, Clock clock, Instant from) {
        this.homes = homes;
        this.api = api;
        this.clock = clock;
        this.sentUntil = from;
        timer.scheduleWithFixedDelay(this::send, 0, 2, TimeUnit.SECONDS);
    }

    static byte[] history(List<Home> homes, PeriodRange range) {
        StringBuilder csv = new StringBuilder("meter,start,end,import_kwh,export_kwh\n");
        for (Home home : homes) {
            for (int period = 0; period < range.count(); period++) {
                Reading reading = Reading.of(home, range.startOf(period), range.length());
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
        long minutes = Math.min(
                MINUTES_A_BATCH, Duration.between(sentUntil, clock.instant()).toMinutes());
        if (minutes <= 0) {
            return;
        }
        try {
            api.post(
                    "/readings",
                    new Batch(LongStream.range(0, minutes)
                            .boxed()
                            .flatMap(minute -> homes.stream()
                                    .map(home -> Reading.of(home, sentUntil.plus(MINUTE.multipliedBy(minute)), MINUTE)))
                            .toList()));
            sentUntil = sentUntil.plus(MINUTE.multipliedBy(minutes));
        } catch (RuntimeException e) {
            log.warn("The demo's meters will send again: {}", e.getMessage());
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
