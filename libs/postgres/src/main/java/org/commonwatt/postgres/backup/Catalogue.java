package org.commonwatt.postgres.backup;

import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** What the schema consists of. */
record Catalogue(JdbcClient jdbc) {
    Catalogue(Connection connection) {
        this(JdbcClient.create(new SingleConnectionDataSource(connection, true)));
    }

    /** Each after those that it refers to, and without Flyway's own. */
    List<String> tables() {
        return jdbc.sql("""
                WITH RECURSIVE ranked (oid, depth) AS (
                    SELECT oid, 0 FROM pg_class
                    WHERE relnamespace = current_schema::regnamespace AND relkind = 'r' AND relname <> 'flyway_schema_history'
                    UNION SELECT conrelid, depth + 1 FROM ranked JOIN pg_constraint ON confrelid = ranked.oid AND conrelid <> confrelid)
                SELECT oid::regclass::text FROM ranked GROUP BY oid ORDER BY max(depth), 1""").query((row, number) -> row.getString(1)).list();
    }

    /** None for a database that the product has never used. */
    List<Manifest.Migration> migrations() {
        return jdbc.sql("SELECT to_regclass('flyway_schema_history') IS NULL")
                        .query(Boolean.class)
                        .single()
                ? List.of()
                : jdbc.sql(
                                "SELECT version, checksum FROM flyway_schema_history WHERE type = 'SQL' AND success ORDER BY installed_rank")
                        .query(Manifest.Migration.class)
                        .list();
    }

    Map<String, Long> sequences() {
        Map<String, Long> values = new TreeMap<>();
        jdbc.sql(
                        "SELECT sequencename, last_value FROM pg_sequences WHERE schemaname = current_schema AND last_value IS NOT NULL")
                .query(row -> {
                    values.put(row.getString(1), row.getLong(2));
                });
        return values;
    }

    boolean hasRows() {
        return tables().stream()
                .anyMatch(table -> jdbc.sql("SELECT EXISTS (SELECT FROM " + table + ")")
                        .query(Boolean.class)
                        .single());
    }
}
