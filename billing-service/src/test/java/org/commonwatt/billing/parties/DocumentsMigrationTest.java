package org.commonwatt.billing.parties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.billing.BillingService.BILLING;

import java.sql.SQLException;
import org.commonwatt.postgres.Database;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Tables;
import org.commonwatt.testing.TestDatabase;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** The settings and details that release 1 stored, carried into the table of documents. */
class DocumentsMigrationTest {
    private static final String SETTINGS = """
            {"name":"Sonnenhof","address":["Hof 1"],"vatNumber":null,"account":{"holder":null,"iban":"DE89370400440532013000","bic":null},\
            "creditorId":"DE98ZZZ09999999999","paymentDays":30,"correctionWindowDays":null}""";
    private static final String DETAILS = """
            {"address":["Gartenweg 1"],"account":{"holder":null,"iban":"NL91ABNA0417164300","bic":null},\
            "mandate":{"id":"M1","signedOn":"2024-01-01"}}""";
    private static final String NO_DETAILS = """
            {"address":[],"account":null,"mandate":null}""";

    @Test
    void everyRowBecomesAFirstVersionThatTheServiceReads() throws SQLException {
        Database database = TestDatabase.another();
        var source = new DriverManagerDataSource(database.url(), database.user(), database.password());
        Flyway.configure().dataSource(source).target("5").load().migrate();
        JdbcClient old = JdbcClient.create(source);
        Api api = BILLING.admin().newCommunity("UTC");
        api.addHomes("flat");
        old.sql("""
                INSERT INTO community (id, name, time_zone, currency, period_minutes, generated, created_at)
                SELECT unnest(ARRAY[?, 'other']), 'Test', 'UTC', 'EUR', 30, false, now()""").param(api.community()).update();
        old.sql("INSERT INTO billing_settings (community_id, settings) VALUES (?, ?)")
                .params(api.community(), SETTINGS)
                .update();
        old.sql(
                        "INSERT INTO billing_details (community_id, member_id, details) VALUES (?, 'flat', ?), ('other', 'flat', ?)")
                .params(api.community(), DETAILS, NO_DETAILS)
                .update();

        Flyway.configure().dataSource(source).load().migrate();

        assertThat(old.sql(
                                "SELECT concat_ws(' ', community_id, kind, id, version, valid_from, valid_to, terms) FROM billing_document")
                        .query(String.class)
                        .list())
                .containsExactlyInAnyOrder(
                        api.community() + " billing-settings community 1 " + SETTINGS,
                        api.community() + " billing-details flat 1 " + DETAILS,
                        "other billing-details flat 1 " + NO_DETAILS);
        assertThat(Tables.query(
                        database,
                        "SELECT count(*) FROM pg_tables WHERE tablename IN ('billing_settings', 'billing_details')"))
                .isEqualTo("0");

        // The running service has a database of its own, so the migrated rows are copied there.
        BILLING.jdbc()
                .sql(
                        "INSERT INTO billing_document SELECT * FROM json_populate_recordset(NULL::billing_document, ?::json)")
                .param(Tables.query(
                        database,
                        "SELECT json_agg(migrated) FROM billing_document migrated WHERE community_id = ?",
                        api.community()))
                .update();
        assertThat(api.get("/billing-settings").ok()).isEqualTo(Api.JSON.readTree(SETTINGS));
        assertThat(api.get("/members/flat/billing-details").ok()).isEqualTo(Api.JSON.readTree(DETAILS));
    }
}
