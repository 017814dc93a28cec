package org.commonwatt.metering.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.metering.MeteringService.METERING;
import static org.commonwatt.testing.Fixtures.each;

import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.platform.clients.Communities;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Tables;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Days that came live read the same before, with and after their digests. */
class DigestTest {
    /** The day on which London's clocks go back, with its 50 periods, and the start of the next. */
    private static final Instant START = Instant.parse("2024-10-26T23:00:00Z");

    private static final int PERIODS = 54;

    private final Api api = METERING.admin().newCommunity("Europe/London");
    private final Map<String, SortedMap<Instant, String>> expected = Map.of("a", new TreeMap<>(), "b", new TreeMap<>());

    private JsonNode send(int period, String a, String b, String quality) {
        Instant start = START.plusSeconds(1800L * period);
        expected.get("a").put(start, start + " " + a + " " + quality);
        expected.get("b").put(start, start + " " + b + " " + quality);
        String reading = "{'meterId': '%s', 'start': '" + start + "', 'end': '" + start.plusSeconds(1800)
                + "', 'importKwh': %s, 'quality': '" + quality + "'}";
        return api.post(
                        "/readings",
                        "{'readings': [" + reading.formatted("a", a) + ", " + reading.formatted("b", b) + "]}")
                .ok();
    }

    /** Runs the tasks that this community has queued. */
    private void digest() {
        List<String> tasks = METERING.jdbc()
                .sql("DELETE FROM digest_task WHERE task_instance LIKE '%/' || ? RETURNING task_instance")
                .param(api.community())
                .query(String.class)
                .list();
        assertThat(tasks).isNotEmpty();
        tasks.forEach(task -> DigestQueue.run(task, METERING.bean(Communities.class), METERING.bean(Digests.class)));
    }

    private void assertReadings() {
        expected.forEach((meter, readings) -> assertThat(
                        each(api.items("/meters/" + meter + "/readings"), "start", "importKwh", "quality"))
                .containsExactlyElementsOf(readings.values()));
    }

    private long importedMilliwattHours(int revision) {
        Community community = METERING.bean(Communities.class).require(api.community());
        return METERING.bean(MeteredEnergy.class)
                .read(community, "a", community.calendar().day(LocalDate.of(2024, 10, 27)), revision)
                .energy(0, Channel.IMPORT, 7)
                .milliwattHours();
    }

    @Test
    void aDigestStandsForItsRowsAndLaterCorrectionsLieOverIt() throws SQLException {
        api.addHomes("a", "b");
        for (int period = 0; period < PERIODS; period++) {
            send(
                    period,
                    String.valueOf(period),
                    period == 9 ? "4321.000001" : "0.5",
                    period % 20 == 11 ? "estimated" : "actual");
        }
        int uncorrected = send(3, "0.25", "0.75", "actual").path("revision").asInt();
        int digested = send(7, "1.5", "2.5", "actual").path("revision").asInt();
        assertReadings();

        digest();
        assertThat(Tables.query(
                        METERING.database(),
                        "SELECT count(*) FROM reading_digest WHERE community_id = ?",
                        api.community()))
                .isEqualTo("4");
        assertReadings();

        send(7, "8.5", "9.5", "actual");
        int latest = send(7, "3.5", "4.5", "actual").path("revision").asInt();
        assertReadings();
        assertThat(List.of(uncorrected, digested, latest))
                .map(this::importedMilliwattHours)
                .containsExactly(7_000_000L, 1_500_000L, 3_500_000L);

        digest();
        assertReadings();
        assertThat(Tables.query(
                        METERING.database(),
                        "UPDATE reading_digest SET narrow_mwh[8] = 42 WHERE community_id = ? AND meter_id = 'a' AND day = '2024-10-27' RETURNING revision",
                        api.community()))
                .isEqualTo(String.valueOf(latest));
        assertThat(List.of(digested, latest))
                .as("only the revision that the digest covers reads it")
                .map(this::importedMilliwattHours)
                .containsExactly(1_500_000L, 42L);
    }

    @Test
    void aDayOfFewRowsGetsNone() throws SQLException {
        api.addHomes("a", "b");
        send(0, "1", "2", "actual");
        send(1, "3", "4", "actual");
        assertThat(Tables.query(
                        METERING.database(),
                        "SELECT task_instance FROM digest_task WHERE task_instance LIKE '%/' || ?",
                        api.community()))
                .startsWith("2024-10-27/");

        digest();

        assertThat(Tables.query(
                        METERING.database(),
                        "SELECT count(*) FROM reading_digest WHERE community_id = ?",
                        api.community()))
                .isEqualTo("0");
        assertReadings();
    }
}
