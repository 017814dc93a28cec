package org.commonwatt.benchmarks;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** An aggregator with 200 communities of 50 homes, each on a feeder of its own: one gate for all, and then their DSOs and households reading. */
final class FleetBenchmark implements Benchmarks.Benchmark {
    private static final int COMMUNITIES = 200;
    private static final int HOUSEHOLDS_READING = 10;
    private static final Estate ESTATE = new Estate(50);
    private static final int RATE = 2000;
    private static final Duration WARM_UP = Duration.ofSeconds(30);
    private static final Duration MEASURED = Duration.ofSeconds(15);

    @Override
    public void run(Setup setup, Report report) throws Exception {
        try (Product product = new Product(setup.jar(), "-Xmx1g");
                Connection database = product.connect()) {
            Instant end = Instant.now().truncatedTo(ChronoUnit.HOURS);
            List<Client> fleet = new ArrayList<>();
            List<Load.Read> polls = new ArrayList<>();
            List<Load.Read> bills = new ArrayList<>();
            for (int number = 0; number < COMMUNITIES; number++) {
                Client api = product.newCommunity("c" + number);
                api.job("/imports?unknownMeters=register", ESTATE.readings(end, number));
                api.json("PUT", "/networks/lv", ESTATE.feeder());
                polls.add(new Load.Read(api.signIn("dso", null), "/network-status", "\"maxVolts\":2"));
                bills.addAll(issueBills(api, end));
                fleet.add(api);
            }
            report.atMost("200 communities of 50 homes closing one gate", gate(fleet, database), 10, "s");
            report.note(
                    "The first poll of each after a change, which forecasts its next 24 hours",
                    1e3 * new Load(polls).once() / COMMUNITIES,
                    "ms");
            read("Network-status polls", new Load(polls), report);
            report.note(
                    "The first read of each household's bills after a change, from one connection",
                    bills.size() / new Load(bills).once(),
                    "a second");
            read("Household bill reads", new Load(bills), report);
        }
    }

    private static List<Load.Read> issueBills(Client api, Instant end) throws IOException, InterruptedException {
        Client.Timed run = api.study(
                "/billing-runs",
                "{'from': '%s', 'to': '%s', 'method': {'type': 'mid-market'}}",
                end.minus(Duration.ofDays(7)),
                end);
        api.json("POST", "/billing-runs/" + run.result().path("id").asString() + "/issue", "");
        List<Load.Read> reads = new ArrayList<>();
        for (int home = 0; home < HOUSEHOLDS_READING; home++) {
            reads.add(new Load.Read(
                    api.signIn("member", "m" + home),
                    "/members/m" + home + "/bills",
                    "\"memberId\":\"m" + home + "\""));
        }
        return reads;
    }

    /** The scheduler closes one gate unmeasured, and then the next at a whole minute. Both are brought forward by the markets' settings. */
    private static double gate(List<Client> fleet, Connection database) throws Exception {
        Instant period = Instant.ofEpochSecond((Instant.now().getEpochSecond() / 1800 + 3) * 1800);
        closeAt(fleet, period, Instant.now().plus(Duration.ofMinutes(25)));
        awaitPublished(database, period.minusSeconds(1800));
        Instant gate = Instant.now().plusSeconds(70).truncatedTo(ChronoUnit.MINUTES);
        closeAt(fleet, period, gate);
        Thread.sleep(Duration.between(Instant.now(), gate).toMillis());
        awaitPublished(database, period);
        return Duration.between(gate, Instant.now()).toMillis() / 1e3;
    }

    private static void closeAt(List<Client> fleet, Instant period, Instant gate)
            throws IOException, InterruptedException {
        for (Client api : fleet) {
            api.put(
                    "/market-settings",
                    "{'gateClosureMinutes': " + Duration.between(gate, period).toMinutes() + "}");
        }
    }

    /** Only a full book that the network has limited counts. */
    private static void awaitPublished(Connection database, Instant period) throws SQLException, InterruptedException {
        try (PreparedStatement count = database.prepareStatement(
                "SELECT count(*) FROM community JOIN auction ON community_id = id AND starts_at = ? WHERE cardinality(meter_ids) = 50 AND total_curtailed_mwh > 0")) {
            count.setObject(1, period.atOffset(ZoneOffset.UTC));
            for (int look = 0; look < 1200; look++) {
                try (ResultSet row = count.executeQuery()) {
                    if (row.next() && row.getInt(1) == COMMUNITIES) {
                        return;
                    }
                }
                Thread.sleep(100);
            }
        }
        throw new IllegalStateException("Not every community published a full, limited auction for " + period);
    }

    private static void read(String work, Load load, Report report) {
        // Every kept answer lapses on the quarter-hour, which the first poll's figure covers.
        long left = 900 - Instant.now().getEpochSecond() % 900;
        load.flatOut(WARM_UP.plusSeconds(
                left < WARM_UP.plus(MEASURED.multipliedBy(2)).toSeconds() + 5 ? left : 0));
        report.atLeast(work + ", as fast as they are answered", load.flatOut(MEASURED), RATE, "a second");
        report.atMost(work + " at 2,000 a second: p99", load.p99Millis(RATE, MEASURED), 50, "ms");
    }
}
