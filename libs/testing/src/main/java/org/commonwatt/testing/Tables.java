package org.commonwatt.testing;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.TreeMap;
import org.commonwatt.postgres.Database;

/** Looks into a database from the side, and holds up its writers. */
public final class Tables {
    private Tables() {}

    /** The first value of a query, as text. */
    public static String query(Database database, String sql, String... parameters) throws SQLException {
        try (Connection connection = database.connect();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setString(i + 1, parameters[i]);
            }
            ResultSet rows = statement.executeQuery();
            return rows.next() ? rows.getString(1) : null;
        }
    }

    /** Runs the statement in a transaction that lasts until the connection is closed. */
    public static Connection holding(Database database, String sql) throws SQLException {
        Connection connection = database.connect();
        connection.setAutoCommit(false);
        connection.createStatement().execute(sql);
        return connection;
    }

    /** Each table's rows as text, in order. */
    public static Map<String, String> contents(Database database) throws SQLException {
        Map<String, String> contents = new TreeMap<>();
        for (String table : query(
                        database,
                        "SELECT string_agg(tablename, ' ') FROM pg_tables WHERE schemaname = 'public' AND tablename <> 'flyway_schema_history'")
                .split(" ", -1)) {
            contents.put(
                    table,
                    query(
                            database,
                            "SELECT coalesce(string_agg(t::text, e'\\n' ORDER BY t::text), '') FROM " + table + " t"));
        }
        return contents;
    }
}
