package org.commonwatt.metering.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.commonwatt.metering.MeteringService.METERING;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.commonwatt.contracts.Json;
import org.commonwatt.metering.core.formats.Mapping;
import org.commonwatt.postgres.Database;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Tables;
import org.commonwatt.testing.TestDatabase;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class MappingsTest {
    /** As release 1 stored it, with the channels in an order that {@code jsonb} would not keep. */
    private static final String RELEASED = """
        {"meterColumn":"Zähler","startColumn":"from","endColumn":null,"dateColumn":null,"minutes":%d,"lengthColumn":null,\
        "timeZone":"Europe/Vienna","dateOrder":null,"decimal":"comma","values":[{"column":"v","meter":null,"channel":null,\
        "channelColumn":"what","channels":{"night":"import","PV":"generation"},"unit":"kWh"}],\
        "qualityColumn":null,"actualCodes":null,"cumulative":null}""";

    private final Api api = METERING.admin().newCommunity("UTC");

    private static String lasting(int minutes) {
        return RELEASED.replace("%d", String.valueOf(minutes));
    }

    private int put(int minutes) {
        return api.sendJson("PUT", "/mappings/mine", lasting(minutes)).status();
    }

    /** Saves it as release 1 did. */
    private static void save(JdbcClient jdbc, String community, String id, int minutes) {
        jdbc.sql(
                        "INSERT INTO mapping (community_id, id, definition) VALUES (?, ?, ?::json) ON CONFLICT (community_id, id) DO UPDATE SET definition = excluded.definition")
                .params(community, id, lasting(minutes))
                .update();
    }

    @Test
    void aMappingIsReplacedAndRemovedAndKeepsItsVersions() {
        assertThat(List.of(put(15), put(15), put(30))).containsExactly(201, 200, 200);
        assertThat(api.get("/mappings/mine").ok().toString()).isEqualTo(lasting(30));
        assertThat(each(api.items("/mappings"), "id", "mapping/minutes")).containsExactly("mine 30");

        assertThat(api.send("DELETE", "/mappings/mine", null).status()).isEqualTo(204);
        assertThat(api.send("DELETE", "/mappings/mine", null).status()).isEqualTo(204);
        api.get("/mappings/mine").isProblem(404, "mapping-not-found");
        assertThat(api.items("/mappings")).isEmpty();

        assertThat(put(60)).isEqualTo(201);
        assertThat(METERING.jdbc()
                        .sql("SELECT terms FROM metering_document WHERE community_id = ? ORDER BY version")
                        .param(api.community())
                        .query(String.class)
                        .list())
                .containsExactly(lasting(15), lasting(30), null, lasting(60));
    }

    @Test
    void aMappingMayNotTakeTheIdOfABuiltInFormat() {
        api.sendJson("PUT", "/mappings/nem12", lasting(15))
                .isProblem(422, "invalid-field", "mapping: 'nem12' is a built-in format; choose another id.");
    }

    @Test
    void theMappingsOfReleaseOneAreCarriedOverWithTheirEarlierVersions() throws SQLException {
        Database database = TestDatabase.another();
        try (Connection connection = database.connect()) {
            var flyway = Flyway.configure().dataSource(database.url(), database.user(), database.password());
            flyway.target("5").load().migrate();
            JdbcClient jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            jdbc.sql("""
        INSERT INTO community (id, name, time_zone, currency, period_minutes, generated, created_at)
        SELECT id, 'Test', 'UTC', 'EUR', 30, false, '2024-01-01Z' FROM unnest(ARRAY['one', 'two']) id""").update();
            save(jdbc, "one", "changed", 5);
            save(jdbc, "one", "removed", 10);
            save(jdbc, "one", "untouched", 15);
            save(jdbc, "two", "changed", 20);
            save(jdbc, "one", "changed", 30);
            save(jdbc, "one", "changed", 60);
            jdbc.sql("DELETE FROM mapping WHERE id = 'removed'").update();
            jdbc.sql("UPDATE community SET name = 'Renamed'").update();
            jdbc.sql("UPDATE superseded_row SET superseded_at = '2024-02-01Z'::timestamptz + id * interval '24 hours'")
                    .update();

            flyway.target("6").load().migrate();

            List<String> versions = jdbc.sql("""
        SELECT concat_ws(' ', community_id, kind, id, version, (recorded_at AT TIME ZONE 'UTC')::date), terms
        FROM metering_document ORDER BY community_id, id, version""")
                    .query((row, number) -> row.getString(1) + " "
                            + (row.getString(2) == null
                                    ? "withdrawn"
                                    : Json.LENIENT
                                            .readValue(row.getString(2), Mapping.class)
                                            .minutes()))
                    .list();
            assertThat(versions)
                    .containsExactly(
                            "one mapping changed 1 2024-01-01 5",
                            "one mapping changed 2 2024-02-02 30",
                            "one mapping changed 3 2024-02-03 60",
                            "one mapping removed 1 2024-01-01 10",
                            "one mapping removed 2 2024-02-04 withdrawn",
                            "one mapping untouched 1 2024-01-01 15",
                            "two mapping changed 1 2024-01-01 20");
            assertThat(jdbc.sql("SELECT to_regclass('mapping') IS NULL")
                            .query(Boolean.class)
                            .single())
                    .isTrue();
            assertThatThrownBy(() -> jdbc.sql("DELETE FROM metering_document").update())
                    .hasMessageContaining("never change");

            jdbc.sql("SELECT id, version, terms FROM metering_document WHERE community_id = 'one'")
                    .query(row -> {
                        METERING.jdbc()
                                .sql(
                                        "INSERT INTO metering_document (community_id, kind, id, version, terms, recorded_at) VALUES (?, 'mapping', ?, ?, ?, now())")
                                .params(
                                        api.community(),
                                        row.getString("id"),
                                        row.getInt("version"),
                                        row.getString("terms"))
                                .update();
                    });
        }

        // The running service now has the migrated rows, and answers letter for letter what release 1 had stored.
        assertThat(api.items("/mappings"))
                .map(saved -> fields(saved, "id") + " " + saved.path("mapping"))
                .containsExactly("changed " + lasting(60), "untouched " + lasting(15));
        assertThat(api.sendJson("PUT", "/mappings/changed", lasting(60)).status())
                .isEqualTo(200);
        assertThat(Tables.query(
                        METERING.database(),
                        "SELECT max(version) FROM metering_document WHERE community_id = ?",
                        api.community()))
                .as("the same mapping again makes no version")
                .isEqualTo("3");
    }
}
